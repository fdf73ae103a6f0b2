// Package deepcopy stands in for excelize's dependency of that name, by a replace directive in go.mod.
//
// The original can call methods through reflection, which excelize never asks of it. For that
// the linker keeps every exported method of every library: 14 MB of binary and 10 MB of memory.
package deepcopy

import (
	"fmt"
	"reflect"
)

// Copy sets what dst points to to a copy of src, or of what src points to. The copy shares
// no pointer or slice that exported fields lead to, which is all that excelize's XML types hold.
func Copy(dst, src any) error { // the original's signature
	to, from := reflect.ValueOf(dst).Elem(), reflect.Indirect(reflect.ValueOf(src))
	if to.Type() != from.Type() {
		return fmt.Errorf("cannot copy %T to %T", src, dst)
	}
	to.Set(from)
	detach(to)
	return nil
}

// detach replaces what a value points to by copies.
func detach(value reflect.Value) {
	switch kind := value.Kind(); {
	case !value.CanSet() || value.IsZero():
	case kind == reflect.Pointer:
		own := reflect.New(value.Type().Elem())
		own.Elem().Set(value.Elem())
		value.Set(own)
		detach(own.Elem())
	case kind == reflect.Slice:
		value.Set(reflect.AppendSlice(reflect.MakeSlice(value.Type(), 0, value.Len()), value))
		for i := range value.Len() {
			detach(value.Index(i))
		}
	case kind == reflect.Struct:
		for i := range value.NumField() {
			detach(value.Field(i))
		}
	}
}
