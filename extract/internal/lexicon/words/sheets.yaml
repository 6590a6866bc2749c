# Words of sheet labels, headers and footers.
