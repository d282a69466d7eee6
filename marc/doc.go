// Package marc reads MARC 21 and UNIMARC records as libraries export, save and
// paste them, and tells which format each one is in.
//
// A [Reader] knows ISO 2709, MARCXML, MARC-in-JSON, MarcEdit's text, Aleph
// sequential and typed lines by their content, and likewise gzip and the
// character encoding. It mends what it can and lists that in [Record.Warnings].
// A record beyond repair is reported as a [*Problem], and costs no other.
//
// Values are valid UTF-8, with references such as "&#xE9;" decoded. They are
// not normalised, and non-sort marks stay in them.
//
// To decode on several goroutines, use [Reader.ReadBatch].
package marc
