package server

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/vedette-marc/vedette/locales"
)

// The content types of answers.
const (
	typeText      = "text/plain; charset=utf-8"
	typeMarkdown  = "text/markdown; charset=utf-8"
	typeHTML      = "text/html; charset=utf-8"
	typeCSS       = "text/css; charset=utf-8"
	typeJSON      = "application/json"
	typeJSONLines = "application/x-ndjson"
	typePDF       = "application/pdf"
	typeProblem   = "application/problem+json"
)

// offer is a value of the format parameter, and a content type that selects it in an Accept header.
type offer struct{ format, contentType string }

func (o offer) mediaType() string {
	mediaType, _, _ := strings.Cut(o.contentType, ";")
	return mediaType
}

// negotiate chooses by the format parameter, or else by the Accept header. The
// first offer is the default.
func (c *call) negotiate(offers ...offer) (offer, error) {
	accept := strings.ToLower(c.headerList("Accept"))
	if format := c.query.text("format"); format != "" {
		i := slices.IndexFunc(offers, func(o offer) bool { return strings.EqualFold(o.format, format) })
		if i < 0 {
			return offer{}, badChoice("format", format, listOffers(offers, func(o offer) string { return o.format }))
		}
		return offers[i], nil
	}
	if accept == "" {
		return offers[0], nil
	}
	var chosen offer
	var best preference
	for _, o := range offers {
		if p := preferenceFor(o.mediaType(), accept); p.quality > 0 && p.beats(best) {
			chosen, best = o, p
		}
	}
	if best.quality == 0 {
		wanted := strings.Join(listOffers(offers, offer.mediaType), ", ")
		return offer{}, refusal(http.StatusNotAcceptable, "not-acceptable", "server.not_acceptable", locales.Args{Wanted: wanted})
	}
	return chosen, nil
}

func listOffers(offers []offer, name func(offer) string) (names []string) {
	for _, o := range offers {
		if !slices.Contains(names, name(o)) {
			names = append(names, name(o))
		}
	}
	return names
}

// preference is what an Accept header says of one media type.
type preference struct {
	quality float64
	// exactness is 3 for text/html, 2 for text/* and 1 for */*.
	exactness, place int
}

func (p preference) beats(other preference) bool {
	switch {
	case p.quality != other.quality:
		return p.quality > other.quality
	case p.exactness != other.exactness:
		return p.exactness > other.exactness
	}
	return p.place < other.place
}

// preferenceFor uses the most exact range that matches the type (RFC 9110, 12.5.1).
func preferenceFor(mediaType, accept string) (p preference) {
	family, _, _ := strings.Cut(mediaType, "/")
	ranges := []string{"*/*", family + "/*", mediaType}
	for place, member := range strings.Split(accept, ",") {
		name, parameters, _ := strings.Cut(member, ";")
		if exactness := 1 + slices.Index(ranges, strings.TrimSpace(name)); exactness > p.exactness {
			p = preference{quality(parameters), exactness, place}
		}
	}
	return p
}

func quality(parameters string) float64 {
	for parameter := range strings.SplitSeq(parameters, ";") {
		if value, found := strings.CutPrefix(strings.TrimSpace(parameter), "q="); found {
			if q, err := strconv.ParseFloat(value, 64); err == nil {
				return q
			}
		}
	}
	return 1
}
