package contract

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/vedette-marc/vedette/internal/golden"
)

const root = "../../"

var publicPackages = []string{"marc", "constants", "locales", "render", "templates", "catalog"}

func TestGoAPI(t *testing.T) {
	var lines []string
	for _, pkg := range publicPackages {
		files, _ := filepath.Glob(root + pkg + "/*.go")
		for _, path := range files {
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
			if err != nil {
				t.Fatal(err)
			}
			if strings.HasSuffix(path, "_test.go") || file.Name.Name != pkg || !ast.FileExports(file) {
				continue
			}
			for _, decl := range file.Decls {
				for _, line := range describe(decl) {
					lines = append(lines, pkg+": "+line)
				}
			}
		}
	}
	checkSet(t, "api.txt", lines)
}

func checkSet(t *testing.T, name string, lines []string) {
	slices.Sort(lines)
	golden.Check(t, root+"testdata/contract/"+name, strings.Join(slices.Compact(lines), "\n")+"\n")
}

// describe gives a line for each exported name of a declaration.
func describe(decl ast.Decl) (lines []string) {
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		name := decl.Name.Name
		if decl.Recv != nil {
			receiver := types.ExprString(decl.Recv.List[0].Type)
			if !ast.IsExported(strings.TrimPrefix(receiver, "*")) {
				return nil
			}
			name = "(" + receiver + ") " + name
		}
		return []string{"func " + name + strings.TrimPrefix(types.ExprString(decl.Type), "func")}
	case *ast.GenDecl:
		var value string // which a constant repeats if it has none of its own
		for i, spec := range decl.Specs {
			switch spec := spec.(type) {
			case *ast.TypeSpec:
				lines = append(lines, describeType(spec)...)
			case *ast.ValueSpec:
				if len(spec.Values) > 0 {
					if value = " = " + types.ExprString(spec.Values[0]); spec.Type != nil {
						value = " " + types.ExprString(spec.Type) + value
					}
				}
				lines = append(lines, fmt.Sprint(decl.Tok, " ", spec.Names[0], strings.ReplaceAll(value, "iota", fmt.Sprint(i))))
			}
		}
	}
	return lines
}

func describeType(spec *ast.TypeSpec) []string {
	structure, ok := spec.Type.(*ast.StructType)
	if !ok {
		return []string{"type " + spec.Name.Name + " " + types.ExprString(spec.Type)}
	}
	lines := []string{"type " + spec.Name.Name + " struct"}
	for _, field := range structure.Fields.List {
		kind := types.ExprString(field.Type)
		if field.Tag != nil {
			kind += " " + field.Tag.Value
		}
		if len(field.Names) == 0 {
			lines = append(lines, lines[0]+", embeds "+kind)
		}
		for _, name := range field.Names {
			lines = append(lines, lines[0]+", "+name.Name+" "+kind)
		}
	}
	return lines
}
