package terminal

import (
	"os"

	"golang.org/x/sys/windows"
)

// enableEscapes asks a Windows console to obey ANSI sequences, which it would
// otherwise print.
func enableEscapes(f *os.File) bool {
	var mode uint32
	console := windows.Handle(f.Fd())
	return windows.GetConsoleMode(console, &mode) == nil &&
		windows.SetConsoleMode(console, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
}

// systemLanguages returns the display languages, since Windows sets no locale variables.
func systemLanguages() []string {
	languages, _ := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME)
	return languages
}
