package catalog

import (
	"strconv"
	"time"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// ParseDate reads YYYY, YYYY-MM or YYYY-MM-DD as the first day of that period,
// for [Options.AddedSince]. Its error is a [*locales.Error] that shows the forms.
func ParseDate(text string) (time.Time, error) {
	for _, layout := range [...]string{"2006", "2006-01", time.DateOnly} {
		// The first day of the year 1 is the zero time, which would mean no date.
		if date, err := time.Parse(layout, text); err == nil && date.Year() > 1 {
			return date, nil
		}
	}
	return time.Time{}, &locales.Error{ID: "catalog.bad_date", Args: locales.Args{Value: text}}
}

// dateEntered returns the day on which a record was entered on file, as
// YYYY-MM-DD, or "" if it has none that is in the calendar.
func dateEntered(record *marc.Record, listing constants.Listing) string {
	field := record.Field(listing.Entered.Tag)
	if field == nil {
		return ""
	}
	value := field.Value
	if listing.Entered.Code != 0 {
		value = field.Subfield(listing.Entered.Code)
	}
	end := listing.Entered.Offset + listing.YearDigits + len("MMDD")
	if len(value) < end {
		return ""
	}
	value = value[listing.Entered.Offset:end]
	if listing.YearDigits == 2 {
		century := listing.FirstYear / 100
		if value[:2] < strconv.Itoa(listing.FirstYear)[2:] {
			century++
		}
		value = strconv.Itoa(century) + value
	}
	date, err := time.Parse("20060102", value)
	if err != nil {
		return ""
	}
	return date.Format(time.DateOnly)
}
