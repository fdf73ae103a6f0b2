package scan

// scaleAt reads "e-3" or "x 10^-4" after a number.
func (s *scanner) scaleAt(i int) (power, end int) {
	a := s.atoms.At(i)
	if a.Is("e") && a.Glued {
		next := s.atoms.At(i + 1)
		if next.Glued && isWhole(next) && len(next.Key) <= 3 {
			return int(s.wholeAt(i + 1)), i + 2
		}
		return s.exponentAt(i + 1)
	}
	if a.Is("x") || a.Is("×") || a.Is("·") || a.Is(".") && !a.Glued {
		i++
	}
	return s.powerOfTenAt(i)
}

// powerOfTenAt reads "10^-4" or "10-4".
func (s *scanner) powerOfTenAt(i int) (power, end int) {
	if !s.atoms.At(i).Is("10") {
		return 0, 0
	}
	return s.exponentAt(i + 1)
}

// exponentAt reads "^3", "^-4", "^(-4)", "-4" or "+02", glued to what is before.
func (s *scanner) exponentAt(i int) (power, end int) {
	if !s.atoms.At(i).Glued {
		return 0, 0
	}
	start, sign, marked := i, 1, s.atoms.At(i).Is("^")
	if marked {
		i++
	}
	bracket := s.atoms.At(i).Is("(")
	if bracket {
		i++
	}
	if a := s.atoms.At(i); a.Is("-") || a.Is("−") {
		sign, i = -1, i+1
	} else if a.Is("+") {
		i++
	}
	digits := s.atoms.At(i)
	// Without a mark, "10-15" is a range; an exponent is smaller than ten.
	afterE := s.atoms.At(start - 1).Is("e")
	if i == start || !isWhole(digits) || !digits.Glued || len(digits.Key) > 3 || !marked && !afterE && (sign > 0 || s.wholeAt(i) > 9) {
		return 0, 0
	}
	if end = i + 1; bracket && s.atoms.At(end).Is(")") {
		end++
	}
	return sign * int(s.wholeAt(i)), end
}
