package vocabulary

// Roles is a set of what a word does in a sentence, besides naming an input.
type Roles uint64

// The roles that shape a sentence.
const (
	Filler    Roles = 1 << iota // may stand between a label and its value
	Chatter                     // says nothing of what a value is
	Connector                   // ends what belongs to the value before it
	And
	To
	Between
	Not
	Its
	DontKnow
	Forget
	ForeignLabel // names a number that no input takes
	OtherPeriod  // "a day" after "starts"
	Ring
	Coupling
	Check
	Size
	Every
	Old // with New, tells which of two rival values holds
	New
	Was

	// The roles from here on help to read a number. A word with no other is still unknown in a sentence.
	IsNumber
	Minus
	Plus
	From
	Or
	At
	Indefinite
	Definite
	BelowZero
	Second
	Minute
	Hour
	Inches // tells that bare numbers may be in inch units
	One    // stands for a shaft, as in "a 38 mm one"
	Bore
	Distance
	InLanguage   // the "in" of "in French"
	Abbreviation // may be followed by a full stop that ends nothing
	Hint         // tells only the language
)

// Sets of roles.
const (
	Chats       = Chatter | Old | New | Was
	Separates   = Connector | And | To
	numberRoles = ^(IsNumber - 1)
)

// roleNames are the keys of the table "roles".
var roleNames = map[string]Roles{
	"filler": Filler, "chatter": Chatter, "connector": Connector, "and": And, "to": To, "between": Between, "not": Not, "its": Its,
	"dont_know": DontKnow, "forget": Forget, "foreign_label": ForeignLabel, "other_period": OtherPeriod, "ring": Ring, "coupling": Coupling,
	"check": Check, "size": Size, "every": Every, "old": Old, "new": New, "was": Was,

	"minus": Minus, "plus": Plus, "from": From, "or": Or, "at": At, "indefinite": Indefinite, "definite": Definite, "below_zero": BelowZero,
	"second": Second, "minute": Minute, "hour": Hour, "inches": Inches, "one": One, "bore": Bore, "distance": Distance,
	"in_language": InLanguage, "abbreviation": Abbreviation, "hint": Hint,
}
