package fonts

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// installed lists the system's fonts, once for the process. The typesetting
// module's fontscan would do it too, but it writes a cache to the disk and
// slows the start of every program that links it.
var installed = sync.OnceValue(func() []candidate {
	return scan(directories(runtime.GOOS, os.Getenv))
})

// directories returns the places where a system keeps fonts.
func directories(goos string, getenv func(string) string) []string {
	var dirs []string
	under := func(root string, path ...string) {
		if root != "" {
			dirs = append(dirs, filepath.Join(root, filepath.Join(path...)))
		}
	}
	switch goos {
	case "windows":
		under(getenv("SystemRoot"), "Fonts")
		under(getenv("LOCALAPPDATA"), "Microsoft", "Windows", "Fonts")
	case "darwin":
		dirs = []string{"/System/Library/Fonts", "/Library/Fonts"}
		under(getenv("HOME"), "Library", "Fonts")
	default:
		dirs = []string{"/usr/share/fonts", "/usr/local/share/fonts"}
		for root := range strings.SplitSeq(getenv("XDG_DATA_DIRS"), ":") {
			under(root, "fonts")
		}
		under(getenv("XDG_DATA_HOME"), "fonts")
		under(getenv("HOME"), ".local", "share", "fonts")
		under(getenv("HOME"), ".fonts")
	}
	return dirs
}

// scan describes the usable fonts under dirs, in an order that depends only on
// their paths. What cannot be read is skipped: a character that is left
// without a font is reported when it is needed.
func scan(dirs []string) []candidate {
	var found []candidate
	seen := map[string]bool{}
	for _, dir := range dirs {
		_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, _ error) error {
			path := filepath.Join(dir, name)
			switch strings.ToLower(filepath.Ext(name)) {
			case ".ttf", ".otf", ".ttc", ".otc":
				if !seen[path] {
					seen[path] = true
					found = append(found, describe(path)...)
				}
			}
			return nil
		})
	}
	return found
}

func describe(path string) (found []candidate) {
	eachFont(path, func(index int, loader *opentype.Loader) {
		description, _ := font.Describe(loader, nil)
		// macOS hides its interface fonts behind a dot, and one of them has a
		// placeholder for every character.
		if embeddable(loader) != nil || strings.HasPrefix(description.Family, ".") || description.Family == "LastResort" {
			return
		}
		found = append(found, candidate{
			Description: description,
			characters:  lazily(path, index, characters),
			font:        lazily(path, index, load),
		})
	})
	return found
}

// eachFont visits the fonts of a file, as far as they can be read.
func eachFont(path string, visit func(index int, loader *opentype.Loader)) {
	defer recoverAsError(new(error))
	file, err := os.Open(path)
	if err != nil {
		return
	}
	defer file.Close()
	loaders, _ := opentype.NewLoaders(file)
	for index, loader := range loaders {
		visit(index, loader)
	}
}

// lazily reads part of a font on first use. It gives nil if that fails.
func lazily[T any](path string, index int, read func(*opentype.Loader) (T, error)) func() T {
	return sync.OnceValue(func() (part T) {
		eachFont(path, func(i int, loader *opentype.Loader) {
			if i == index {
				part, _ = read(loader)
			}
		})
		return part
	})
}

func characters(loader *opentype.Loader) (font.Cmap, error) {
	parsed, _, err := tables.ParseCmap(table(loader, "cmap"))
	if err != nil {
		return nil, err
	}
	cmap, _, err := font.ProcessCmap(parsed, tables.FPNone)
	return cmap, err
}
