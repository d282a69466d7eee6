package server

import "github.com/vedette-marc/vedette/js"

// elementScript returns the handler of GET /v1/vedette-record.js. The script finds
// vedette.css beside itself, so the two routes must stay in one folder.
func elementScript() func(*call) error {
	return file("text/javascript; charset=utf-8", js.Element())
}
