package catalog

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

var (
	// motorSeries are the starts of servo motors' order numbers, listed or not, without their separators.
	motorSeries = regexp.MustCompile(`^(1F[KTLS]\d|SGM[A-Z0-9]{2}|H[GFKC][A-Z]{2}\d|AM[38]\d|AKM\d|MS[KM]\d|MS2N\d|ECMA|M[HSD]M[FDE]\d|B[SM]H\d|[MV]PL[AB]\d|R88M|8LSA\d|CMP\d)`)
	motorStarts = strings.Fields("1F SG HG HF HK HC AM AK MS EC MH MD BS BM MP VP R8 8L CM")
	// A piece is a run of letters and digits, with the separator before it.
	motorPiece = regexp.MustCompile(`^(?i)( ?[-‐‑–_] ?|[ ./])?([a-z0-9]+)`)
	// The digit after a Beckhoff size is its shaft's option, which the list has as 0.
	shaftOption = regexp.MustCompile(`^(AM8\d{3})\d`)
	// A plain figure is a number, with the unit that may be glued to it.
	plainFigure = regexp.MustCompile(`^(?i)\d+(nm|rpm|mm|c|f|kw|w|v|hz)?$`)
)

// ScanServoMotor reads a servo motor's order number at the start of a text, in any case and spacing. It returns the
// listed models that it may be and its length in bytes: no models for one that is not listed, and zero for any other text.
func ScanServoMotor(text string) (models []*ServoMotor, length int) {
	const mostPieces = 8
	// This is tried on every word of a message.
	if len(text) < 2 || !slices.ContainsFunc(motorStarts, func(start string) bool { return strings.EqualFold(start, text[:2]) }) {
		return nil, 0
	}
	typed, soFar := "", 0
	for range mostPieces {
		piece := motorPiece.FindStringSubmatch(text[soFar:])
		if piece == nil {
			break
		}
		longer := shaftOption.ReplaceAllString(typed+strings.ToUpper(piece[2]), "${1}0")
		narrowed := modelsFrom(longer)
		// After a space or a full stop may come the next word of the message.
		if loose := strings.ContainsAny(piece[1], " ./"); loose && (len(narrowed) == 0 || isWhole(typed) || !mayGoOn(piece[2], longer, text[soFar+len(piece[0]):])) {
			break
		}
		if typed, soFar = longer, soFar+len(piece[0]); motorSeries.MatchString(typed) {
			models, length = narrowed, soFar
		}
	}
	return models, length
}

// mayGoOn tells the next piece of an order number from a word or a figure that only starts like one: "SGM7J-08 at", "SGM7A 15 Nm".
func mayGoOn(piece, typed, rest string) bool {
	if !strings.ContainsAny(piece, "0123456789") {
		return len(piece) == 1 || !isWhole(typed) || piece == strings.ToUpper(piece)
	}
	if !plainFigure.MatchString(piece) || isWhole(typed) {
		return true
	}
	next := motorPiece.FindStringSubmatch(rest)
	return next == nil || len(modelsFrom(shaftOption.ReplaceAllString(typed+strings.ToUpper(next[2]), "${1}0"))) > 0
}

// modelsFrom returns the models that start with what was typed, or the one that it starts with.
func modelsFrom(typed string) (models []*ServoMotor) {
	for i, key := range motorKeys() {
		if strings.HasPrefix(key, typed) || strings.HasPrefix(typed, key) {
			models = append(models, &servoMotors()[i])
		}
	}
	return models
}

func isWhole(typed string) bool {
	return slices.ContainsFunc(motorKeys(), func(key string) bool { return strings.HasPrefix(typed, key) })
}

// motorKeys are the models without their hyphens, in the order of the list.
var motorKeys = sync.OnceValue(func() (keys []string) {
	for _, motor := range servoMotors() {
		keys = append(keys, strings.ReplaceAll(motor.Model, "-", ""))
	}
	return keys
})
