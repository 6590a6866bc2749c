package engine

// WithPlan is a tariff with one calling plan.
const WithPlan = `
Idaho Long Distance Tariff No. 1
3.1 Meadow Plan
Calls are billed in six (6) second increments after an initial period of sixty (60) seconds.
Per minute: $0.10
Issued: March 2, 2026   Effective: April 1, 2026`

// One sheet before and after a revision of its prices.
const (
	BeforeRevision = `
Original Page 9
Home line, per month:       $20.00
Business line, per month:   $30.00
Trunk, per month:           $45.00
Issued: December 4, 2023   Effective: January 5, 2024`
	AfterRevision = `
1st Revised Page 9
Cancels Original Page 9
Home line, per month:       $19.00   (R)
Business line, per month:   $32.00   (I)
Trunk, per month:           $45.00
Issued: March 2, 2026   Effective: April 1, 2026`
)

// OneSheet is a single dated sheet.
const OneSheet = `
Original Page 7
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026`

// FederalTariff is the opening of an FCC tariff.
const FederalTariff = `
Quillon Telephone, Inc.   Tariff F.C.C. No. 1
Original Title Page
INTERSTATE LONG DISTANCE TARIFF
Transmittal No. 1
Issued: March 2, 2026   Effective: April 1, 2026
Issued by: President, 12 Elm Street, Dover, DE 19901
Quillon Telephone, Inc.   Tariff F.C.C. No. 1
Original Page 1
CHECK SHEET
Pages 1 to 1, inclusive, are effective as of the date shown.
TABLE OF CONTENTS
Rates..........1
CONCURRING CARRIERS
There are no concurring carriers in this tariff.
EXPLANATION OF SYMBOLS
(D) To signify a discontinued rate
APPLICATION OF TARIFF
This tariff applies to calls between states.
DEFINITIONS
Call - A connection that is answered.
Long distance, per minute: $0.10
Transmittal No. 1
Issued: March 2, 2026   Effective: April 1, 2026
Issued by: President, 12 Elm Street, Dover, DE 19901`

// WithReference is a section that refers to another.
const WithReference = `
SECTION 1 - REGULATIONS
1.1 Deposits
The Company may require a deposit from a new Customer.
1.2 Interruption Allowances
The Company credits the Customer for an interruption of a day or more.
1.3 Liability
Under this tariff, liability is limited to the interruption allowances in Section 1.2.`

// ThreeSheets is a short book of labelled sheets.
const ThreeSheets = `
Original Page 1
Service is furnished by the month.
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 2
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 3
The Customer may cancel at any time.
Issued: March 2, 2026   Effective: April 1, 2026`
