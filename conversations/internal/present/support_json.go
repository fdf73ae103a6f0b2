package present

// AsideAction is a button under the answer to a question. Its argument says all, so it never goes stale.
const AsideAction = "aside"

// supportJSON is what a question or the stock list adds to the JSON.
type supportJSON struct{}
