// Package contract has no code. Its tests hold the project to what it has
// promised: the public Go API, the JSON fields, the HTML classes and the message
// ids, each in a file of testdata/contract, and the direction of imports.
//
// A line may be added to those files. To take one away, or to change one, breaks
// the programs and the stored files that rely on it.
package contract
