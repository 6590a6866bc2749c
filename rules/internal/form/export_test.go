package form

// IsDateElement is true of the elements whose blanks are left to date-missing.
var IsDateElement = isDateElement
