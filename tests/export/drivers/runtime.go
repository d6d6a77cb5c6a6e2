// Declares the part of Kaitai's Go runtime that our specs use, so that Go can check types.
package kaitai

import "io"

type Struct interface{ IO_() *Stream }

type Stream struct{ methods }

type methods interface {
	io.Seeker
	EOF() (bool, error)
	Pos() (int64, error)
	Size() (int64, error)
	AlignToByte()
	ReadBitsIntBe(int) (uint64, error)
	ReadBitsIntLe(int) (uint64, error)
	ReadU1() (uint8, error)
	ReadS1() (int8, error)
	ReadU2be() (uint16, error)
	ReadU2le() (uint16, error)
	ReadS2be() (int16, error)
	ReadS2le() (int16, error)
	ReadU4be() (uint32, error)
	ReadU4le() (uint32, error)
	ReadS4le() (int32, error)
	ReadF4be() (float32, error)
	ReadBytes(int) ([]byte, error)
	ReadBytesFull() ([]byte, error)
	ReadBytesTerm(byte, bool, bool, bool) ([]byte, error)
}

var NewStream func(io.ReadSeeker) *Stream
var BytesToStr func([]byte, any) (string, error)
var NewValidationNotEqualError, NewValidationLessThanError, NewValidationGreaterThanError,
	NewValidationNotAnyOfError, NewValidationNotInEnumError, NewValidationExprError func(...any) error
