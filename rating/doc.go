// Package rating prices calls, bills, access, late fees and credits from what a tariff says, exactly.
//
// [New] prepares a document, and [Tariff.Quote] answers a [Request] with a [Quote]: the charge, its working, and what
// was assumed or left out. A [Biller] bills many calls, and an [Auditor] checks a bill for access.
//
// # Layout
//
// The package has three parts, and a file's name begins with its part.
//
// The plan files find what can be bought. They gather the rates in force into each [Plan], with its variants, its
// [Timing] and the terms that govern it, and gather access elements into the [Composite] for a [Route].
//
// The charge files do the arithmetic: for one call, a month's bill and its discounts, access minutes, a local line,
// a late fee, an outage, and the audit of what was billed. They multiply first, divide last and round once.
//
// The detect files find where a tariff disagrees with itself, for rules to report: [Tariff.Conflicts], [Slips],
// [Tariff.Flaws], [Tariff.Breaches] and [Tariff.Recompute].
//
// The other files hold what goes in (tariff, request, call, clock) and what comes out (quote).
//
// What needs no [Tariff] is under internal:
//
//   - for plans, heading reads choices and the parts of a call, and scope tells which terms govern which prices;
//   - for charges, money is the exact amount, mileage the distance, and calendar the rate period of a moment;
//   - for detectors, coverage finds gaps between bands, slip misplaced decimal points, and equation printed sums.
package rating
