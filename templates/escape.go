package templates

import (
	"fmt"
	"text/template"
	"text/template/parse"

	"github.com/vedette-marc/vedette/internal/escape"
	"github.com/vedette-marc/vedette/render"
)

const escaperName = "_escape"

// parseEscaped parses a text template and, as html/template does, ends each
// action that prints with a function that escapes. Values are escaped only on
// their way out, so that a template can still compare and measure them.
func parseEscaped(source string, output render.Output) (*template.Template, error) {
	t, err := template.New(templateName).Funcs(template.FuncMap{escaperName: escaper(output)}).Parse(source)
	if err != nil {
		return nil, err
	}
	for _, defined := range t.Templates() {
		escapeActions(defined.Root)
	}
	return t, nil
}

// escaper returns a template function, which must take a value of any type.
func escaper(output render.Output) func(any) string {
	return func(value any) string {
		text := fmt.Sprint(value)
		_, isAddress := value.(Address)
		switch {
		case output == render.JSON:
			return string(escape.JSON(nil, text))
		case output == render.Markdown && isAddress:
			return string(escape.MarkdownAddress(nil, text))
		case output == render.Markdown:
			return string(escape.Markdown(nil, text))
		}
		return text
	}
}

func escapeActions(list *parse.ListNode) {
	if list == nil {
		return
	}
	for _, node := range list.Nodes {
		var branch *parse.BranchNode
		switch n := node.(type) {
		case *parse.ActionNode:
			if len(n.Pipe.Decl) == 0 {
				call := parse.NewIdentifier(escaperName).SetPos(n.Pos)
				n.Pipe.Cmds = append(n.Pipe.Cmds, &parse.CommandNode{NodeType: parse.NodeCommand, Pos: n.Pos, Args: []parse.Node{call}})
			}
		case *parse.IfNode:
			branch = &n.BranchNode
		case *parse.RangeNode:
			branch = &n.BranchNode
		case *parse.WithNode:
			branch = &n.BranchNode
		}
		if branch != nil {
			escapeActions(branch.List)
			escapeActions(branch.ElseList)
		}
	}
}
