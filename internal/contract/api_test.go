package contract

import (
	"errors"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/vedette-marc/vedette/internal/testkit"
)

const root = "../../"

var publicPackages = []string{"marc", "constants", "locales", "render", "check", "templates", "catalog", "js"}

// The API is read from the compiled packages, so that it is what a caller sees:
// constants have their values, and a type has the methods of those that it embeds.
func TestGoAPI(t *testing.T) {
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		file, err := exec.Command("go", "list", "-export", "-f", "{{.Export}}", path).Output()
		if err != nil {
			return nil, err
		}
		return os.Open(strings.TrimSpace(string(file)))
	})
	var lines []string
	for _, name := range publicPackages {
		_, unlisted := os.ReadDir(root + name) // so that go test reruns this when a file changes
		pkg, err := compiled.Import(module + name)
		if err := errors.Join(unlisted, err); err != nil {
			t.Fatal(err)
		}
		for _, declared := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(declared); object.Exported() {
				for _, line := range describe(object) {
					lines = append(lines, name+": "+line)
				}
			}
		}
	}
	testkit.Contract(t, "api.txt", lines)
}

// describe gives a line for an exported name, and for each of its fields and methods.
func describe(object types.Object) []string {
	qualify := func(p *types.Package) string {
		if p == object.Pkg() {
			return ""
		}
		return p.Name()
	}
	switch object := object.(type) {
	case *types.Const:
		return []string{types.ObjectString(object, qualify) + " = " + object.Val().ExactString()}
	case *types.Func:
		return []string{"func " + object.Name() + signature(object.Signature(), qualify)}
	case *types.TypeName:
		return append(describeType(object, qualify), describeMethods(object.Type(), qualify)...)
	}
	return []string{types.ObjectString(object, qualify)}
}

func describeType(name *types.TypeName, qualify types.Qualifier) []string {
	structure, ok := name.Type().Underlying().(*types.Struct)
	if !ok {
		return []string{types.ObjectString(name, qualify)}
	}
	lines := []string{"type " + name.Name() + " struct"}
	for i := range structure.NumFields() {
		field := structure.Field(i)
		line := lines[0] + ", " + field.Name() + " " + types.TypeString(field.Type(), qualify)
		if field.Embedded() {
			line += ", embedded"
		}
		if tag := structure.Tag(i); tag != "" {
			line += " `" + tag + "`"
		}
		if field.Exported() {
			lines = append(lines, line)
		}
	}
	if types.Comparable(structure) {
		lines = append(lines, lines[0]+", comparable")
	}
	return lines
}

func describeMethods(t types.Type, qualify types.Qualifier) (lines []string) {
	onValue := types.NewMethodSet(t)
	for selection := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		method, receiver := selection.Obj().(*types.Func), types.TypeString(t, qualify)
		if !method.Exported() {
			continue
		}
		if onValue.Lookup(nil, method.Name()) == nil {
			receiver = "*" + receiver
		}
		lines = append(lines, fmt.Sprintf("func (%s) %s%s", receiver, method.Name(), signature(method.Signature(), qualify)))
	}
	return lines
}

// signature leaves out the names of parameters and results, on which no caller depends.
func signature(s *types.Signature, qualify types.Qualifier) string {
	unnamed := func(tuple *types.Tuple) *types.Tuple {
		var vars []*types.Var
		for v := range tuple.Variables() {
			vars = append(vars, types.NewParam(token.NoPos, nil, "", v.Type()))
		}
		return types.NewTuple(vars...)
	}
	bare := types.NewSignatureType(nil, nil, nil, unnamed(s.Params()), unnamed(s.Results()), s.Variadic())
	return strings.TrimPrefix(types.TypeString(bare, qualify), "func")
}
