package reading

import "couplingbot/conversations/internal/inputs"

// role is what a word does in a sentence, besides naming an input.
type role uint8

const (
	noRole role = iota
	// filler may stand between a label and its value; chatter too, but it says less.
	filler
	chatter
	// connector ends what belongs to the value before it.
	connector
	andWord
	toWord
	betweenWord
	notWord
	itsWord
	dontKnow
	forgetWord
	// foreignLabel names a number that no input takes; otherPeriod is "a day" after "starts".
	foreignLabel
	otherPeriod
	ringWord
	couplingWord
	checkWord
	sizeWord
	everyWord
	// oldWord and newWord tell which of two rival values holds.
	oldWord
	newWord
	wasWord
)

// chats reports whether the word says nothing of what a value is.
func (r role) chats() bool { return r == chatter || r == oldWord || r == newWord || r == wasWord }

func (r role) separates() bool { return r == connector || r == andWord || r == toWord }

type grammarRow struct {
	role   role
	words  inputs.Text
	shared string
}

func grammar() []grammarRow {
	return []grammarRow{
		{filler, inputs.Text{
			English: "is|are|of|the|an|about|around|roughly|approximately|approx|up to|be|equals|side|end|for the|on the|on|in|during|value|some|just|only|say|at least|at most|under|below|less than|not exceed|no more than|not more than|sized",
			French:  "de|du|des|d'|est|sont|le|la|les|l'|un|une|environ|env|fait|font|cote|en|pendant|lors de|lors des|sur|pour le|pour la|jusqu'à|jusqu'a|vaut|egal à|depasse pas|moins de|au moins|au|valeur",
		}, "a|=|:|~|≈|<|>|≤|≥|[|]|ca|circa|@"},
		{chatter, inputs.Text{
			English: "i|we|you|it|they|he|she|this|that|these|there|here|what|which|how|need|needs|needed|want|wants|would|will|should|could|can|do|does|did|were|been|" +
				"please|thanks|thank you|hello|hi|hey|dear|regards|make|makes|set|change|try|use|using|then|also|too|maybe|if|as|my|our|your|their|customer|client's|says|said|" +
				"gives|giving|delivers|runs|run|turns|measures|goes|gets|reaches|sees|required|requires|instead|sorry|oops|still|stays|very|see|ok|okay|yes|me|us|get|got|looking|suggest|quote|and|'s|steel|solid|hollow|ball",
			French: "je|j'|nous|vous|il|elle|ils|ce|cet|cette|c'|ca|ici|quel|quelle|quels|quelles|que|qu'|qui|faut|besoin|voudrais|cherche|merci|bonjour|salut|cordialement|svp|stp|s'il vous plait|" +
				"mon|ma|mes|notre|nos|votre|vos|ai|avons|ont|sera|serait|plutot|aussi|alors|donc|si|mets|mettez|passe|passons|tourne|mesure|annonce|oui|ne|n'|y|acier|plein|creux|peut|toujours|pardon|reste",
		}, "client|application"},
		{connector, inputs.Text{
			English: "at|for|with|or|but|from|by|through|via|while|when|where|because|so|into|driving a|driving an|drive a|drive an|drives a|drives an",
			French:  "pour|avec|ou|mais|par|dans|sous|quand|car|entrainant",
		}, ""},
		{andWord, inputs.Text{English: "and|plus", French: "et"}, "&|+"},
		{toWord, inputs.Text{English: "to|thru", French: "à|vers"}, "..|..."},
		{betweenWord, inputs.Text{English: "between", French: "entre"}, ""},
		{notWord, inputs.Text{English: "not|no|non|instead of|instead of the|rather than|without|isn't|never", French: "pas|non|au lieu de|plutot que|plutot que les|au lieu des|sans"}, ""},
		{itsWord, inputs.Text{English: "its|has|have|having|whose", French: "son|sa|ses|dont"}, ""},
		{dontKnow, inputs.Text{
			English: "don't know|dont know|do not know|doesn't know|does not know|no idea|unknown|not known|not sure|dunno|idk|no clue|skip|not available",
			French:  "sais pas|sait pas|savons pas|connais pas|connait pas|connaissons pas|aucune idee|inconnu|inconnue|inconnus|inconnues|nsp|passer",
		}, "n/a|tbd"},
		{forgetWord, inputs.Text{English: "forget|clear|remove|drop|any|unpin|ignore", French: "oublie|oublier|oubliez|efface|effacer|retire|retirer|enleve|n'importe quel|n'importe quelle"}, ""},
		{foreignLabel, inputs.Text{
			English: "qty|quantity|order|quote no|item|line|frame|model|serial|part no|phone|call|week|voltage|current|frequency|year|price|budget|class|code|des|design|eff|efficiency|rev|drawing|duty cycle|power factor|lead time|number",
			French:  "quantite|qte|devis|commande|poste|ligne|modele|serie|semaine|tension|intensite|courant|frequence|annee|prix|classe|rendement|numero|facteur de puissance|carcasse",
		}, "nema|ip|ik|iso|din|zone|cos|cos φ|cos phi|sf|s.f|pf|ref|rfq|po|tel|fax|ext|n°|#|page|type|date|$|€|£"},
		{otherPeriod, inputs.Text{English: "a day|per day|/day|daily|per shift|a shift|per week|a week|per year|a year", French: "par jour|/jour|/j|par semaine|par an|par poste"}, ""},
		{ringWord, inputs.Text{
			English: "ring|locking ring|clamping ring|locking assembly|locking device|locking element|keyless bushing|keyless bush|locking bush|locking bushing|clamping set|shrink disc|shrink disk",
			French:  "bague|bague de serrage|frette|frette de serrage|bague de frettage|moyeu expansible",
		}, ""},
		{couplingWord, inputs.Text{
			English: "coupling|couplings|coupler|couplers|spider|insert|elastomer|elastomer ring|ring hardness|hardness",
			French:  "accouplement|accouplements|etoile|anneau|elastomere|durete|flector",
		}, ""},
		{checkWord, inputs.Text{English: "check|verify|survive", French: "verifie|verifier|verifiez|verification|controle|controler"}, ""},
		{oldWord, inputs.Text{
			English: "old|previous|previously|originally|former|existing|competitor|used to",
			French:  "ancien|ancienne|avant|initialement|auparavant|concurrent|actuel",
		}, ""},
		{newWord, inputs.Text{English: "new|now|actually|actual|edit|update|make that|really", French: "nouveau|nouvelle|maintenant|rectification|finalement|en fait|reel|desormais"}, "correction"},
		{wasWord, inputs.Text{English: "was", French: "etait|faisait"}, ""},
		{everyWord, inputs.Text{English: "every", French: "toutes les|tous les"}, ""},
		{sizeWord, inputs.Text{English: "size", French: "taille"}, ""},
	}
}

// abbreviations may be followed by a full stop that ends nothing.
var abbreviations = map[string]bool{
	"cont": true, "max": true, "min": true, "temp": true, "dia": true, "diam": true, "nom": true, "mot": true, "amb": true, "approx": true,
	"env": true, "accel": true, "no": true, "ref": true, "ext": true, "lg": true, "tel": true, "dem": true, "ca": true, "qty": true, "pk": true,
	"long": true, "ax": true, "ang": true, "rad": true, "in": true, "lb": true, "lbs": true, "mini": true, "maxi": true, "rot": true, "vit": true, "incl": true,
}

var numberWords = map[string]float64{
	"zero": 0, "one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "nine": 9, "ten": 10,
	"eleven": 11, "twelve": 12, "thirteen": 13, "fourteen": 14, "fifteen": 15, "sixteen": 16, "seventeen": 17, "eighteen": 18, "nineteen": 19,
	"twenty": 20, "thirty": 30, "forty": 40, "fifty": 50, "sixty": 60, "seventy": 70, "eighty": 80, "ninety": 90, "hundred": 100, "thousand": 1000,
	"once": 1, "twice": 2, "half": 0.5, "quarter": 0.25, "demi": 0.5,
	"un": 1, "deux": 2, "trois": 3, "quatre": 4, "cinq": 5, "sept": 7, "huit": 8, "neuf": 9, "dix": 10, "onze": 11, "douze": 12, "treize": 13,
	"quatorze": 14, "quinze": 15, "seize": 16, "vingt": 20, "vingts": 20, "trente": 30, "quarante": 40, "cinquante": 50, "soixante": 60,
	"cent": 100, "cents": 100, "mille": 1000,
}
