package vocabulary

// Roles is a set of what a word does in a sentence, besides naming an input. All 64 bits are in use:
// before another role is added, those that help to read a number need a set of their own.
type Roles uint64

// The roles that shape a sentence. words/README.md gives an example of each.
const (
	Filler    Roles = 1 << iota // may stand between a label and its value
	Chatter                     // says nothing of what a value is
	Everyday                    // the same, but shows that a message is talk and no request
	Connector                   // ends what belongs to the value before it
	But
	And
	To
	Between
	Not
	Its
	Near
	DontKnow
	Forget
	ForeignLabel // names a number that no input takes
	OtherPeriod
	Every

	// What a message is about.
	Ring
	Coupling
	Part // a piece or a kind of coupling
	Check
	Size
	Fasten
	Demand // what the catalogues cannot weigh
	NotRound
	StepUp
	Greeting
	NewMatter
	MailHead
	MailSubject
	Wrote

	// What a sentence says of its figures.
	Old
	Existing
	New
	Was
	Change
	Correction
	Wish
	Duty
	Rated // of a part, a rating
	Limit // of anything, a rating
	Trouble
	Elsewhere

	// Of temperatures.
	Air
	Weather
	RoomTemperature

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
	Times
	Pronoun
	Inches // tells that bare numbers may be in inch units
	Bore
	Distance
	In
	Abbreviation // may be followed by a full stop that ends nothing
)

// Sets of roles.
const (
	Chats       = Chatter | Everyday | Old | Existing | New | Was | Change | Correction | Wish | Duty | Elsewhere | Greeting
	Separates   = Connector | But | And | To
	Parts       = Coupling | Part
	numberRoles = ^(IsNumber - 1)
)

// roleNames are the keys of the table "roles".
var roleNames = map[string]Roles{
	"filler": Filler, "chatter": Chatter, "everyday": Everyday, "connector": Connector, "but": But, "and": And, "to": To, "between": Between,
	"not": Not, "its": Its, "near": Near, "dont_know": DontKnow, "forget": Forget, "foreign_label": ForeignLabel, "other_period": OtherPeriod, "every": Every,

	"ring": Ring, "coupling": Coupling, "part": Part, "check": Check, "size": Size, "fasten": Fasten, "demand": Demand, "not_round": NotRound,
	"step_up": StepUp, "greeting": Greeting, "new_matter": NewMatter, "mail_head": MailHead, "mail_subject": MailSubject, "wrote": Wrote,

	"old": Old, "existing": Existing, "new": New, "was": Was, "change": Change, "correction": Correction, "wish": Wish, "duty": Duty,
	"rated": Rated, "limit": Limit, "trouble": Trouble, "elsewhere": Elsewhere,

	"air": Air, "weather": Weather, "room_temperature": RoomTemperature,

	"minus": Minus, "plus": Plus, "from": From, "or": Or, "at": At, "indefinite": Indefinite, "definite": Definite, "below_zero": BelowZero,
	"second": Second, "minute": Minute, "hour": Hour, "times": Times, "pronoun": Pronoun, "inches": Inches, "bore": Bore, "distance": Distance,
	"in": In, "abbreviation": Abbreviation,
}
