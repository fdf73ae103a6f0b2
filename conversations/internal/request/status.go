package request

// Status says what kind of reply a turn gave.
type Status string

// The statuses, which package conversations exports and describes.
const (
	Recommended Status = "recommended"
	None        Status = "none"
	Pass        Status = "pass"
	Fail        Status = "fail"
	Found       Status = "found"
	Incomplete  Status = "incomplete"
	Invalid     Status = "invalid"
	Info        Status = "info"
	SheetWanted Status = "sheet"
	Silent      Status = "silent"
)

// Answered reports whether the status closes a request with a verdict or a card.
func (s Status) Answered() bool {
	return s == Recommended || s == None || s == Pass || s == Fail || s == Found
}
