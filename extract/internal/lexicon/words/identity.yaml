# Words that tell what a document is: its number, regulator, issuer, service and kind.
# "p(.)s(.)c" matches both PSC and P.S.C.

# --- Tariff numbers

# What a whole book of rates calls itself.
book: [tariff, price (list|guide), catalog(ue), rate book]
# A book that is numbered with or without "No.".
volume: [volume, vol]
# What stands before a number.
number-sign: ["no", number, "#"]
# Other words in the caption of a tariff number, as in "P.S.C. Electric No. 13".
number-qualifier: [electric(ity), (natural )gas, water, (waste)water, sewer, steam, heating, oil, pipeline, i(.)c(.)a,
  telephone, tel, telecom(munications), access, toll, local, service(s), retail, schedule, rate schedule]

# --- Regulators

# A commission's name without its state.
commission: [public (service|utility|utilities|regulation) (commission|commision|comm),
  (corporation|commerce|railroad|regulatory|utilities) (commission|commision|comm), utility regulatory commission,
  utilities (and|&) transportation commission, (public )utilities board, public service board,
  (board|department) of public utilities, department of (public utility control|telecommunications and cable),
  (public utilities )regulatory authority, regulatory board, energy bureau]
# Initials that many commissions share.
commission-initials: [p(.)s(.)c, p(.)u(.)c, c(.)c, p(.)r(.)c]
# What stands before the name of a state when it is meant as a government.
state-of: [(state|commonwealth) of( the), (commission|commision) of( the)]
# What makes a state's name part of the name of another place.
other-place: [city, county, parish, river, street, st, avenue, ave, boulevard, blvd, road, basin, d(.)c]
# What leads up to a company's home state, which says nothing of where it files.
home-state-before: [(organized|incorporated|chartered|existing|headquartered|headquarters|office|offices) (under|in)]
# What follows a company's home state.
home-state-after: [corporation, limited (liability|partnership)]

# Each regulator's short forms, and those of its names that hold no state. A form that several regulators use is listed
# under each of them, and then settles nothing by itself.
regulator-us: [f(.)c(.)c, f(.)e(.)r(.)c, federal (communications|energy regulatory) commission, s(.)t(.)b]
regulator-ak: [r(.)c(.)a, a(.)p(.)u(.)c]
regulator-al: [(al|ala) p(.)s(.)c, a(.)p(.)s(.)c]
regulator-ar: [(ar|ark) p(.)s(.)c, a(.)p(.)s(.)c]
regulator-az: [(az|ariz) c(.)c, a(.)c(.)c]
regulator-ca: [(ca|cal|calif) p(.)u(.)c, c(.)p(.)u(.)c]
regulator-co: [colo p(.)u(.)c, copuc, p(.)u(.)c colo]
regulator-ct: [p(.)u(.)r(.)a, d(.)p(.)u(.)c, public utilities regulatory authority]
regulator-dc: [p(.)s(.)c (of )d(.)c, d(.)c(.)p(.)s(.)c]
regulator-de: [p(.)s(.)c (de|del), (de|del) p(.)s(.)c, depsc]
regulator-fl: [(fl|fla) p(.)s(.)c, f(.)p(.)s(.)c]
regulator-ga: [ga p(.)s(.)c, g(.)p(.)s(.)c]
regulator-hi: [hi p(.)u(.)c, h(.)p(.)u(.)c]
regulator-ia: [i(.)u(.)b, i(.)u(.)c, ia u(.)b]
regulator-id: [(id|ida) p(.)u(.)c, i(.)p(.)u(.)c]
regulator-il: [(il|ill) c(.)c, i(.)c(.)c]
regulator-in: [i(.)u(.)r(.)c, utility regulatory commission]
regulator-ks: [k(.)c(.)c, (ks|kan|kans) c(.)c]
regulator-ky: [ky p(.)s(.)c, p(.)s(.)c (of )ky, k(.)p(.)s(.)c, kypsc]
regulator-la: [la p(.)s(.)c, l(.)p(.)s(.)c]
regulator-ma: [m(.)d(.)p(.)u, m(.)d(.)t(.)(c|e), d(.)t(.)(c|e) (ma|mass), (ma|mass) d(.)p(.)u]
regulator-md: [p(.)s(.)c (of )md, md p(.)s(.)c, m(.)p(.)s(.)c]
regulator-me: [p(.)u(.)c me, me p(.)u(.)c, m(.)p(.)u(.)c]
regulator-mi: [(mi|mich) p(.)s(.)c, m(.)p(.)s(.)c]
regulator-mn: [(mn|minn) p(.)u(.)c, mnpuc, m(.)p(.)u(.)c]
regulator-mo: [mo(.)p(.)s(.)c, p(.)s(.)c mo, m(.)p(.)s(.)c]
regulator-ms: [(ms|miss) p(.)s(.)c, m(.)p(.)s(.)c]
regulator-mt: [(mt|mont) p(.)s(.)c, p(.)s(.)c (mt|mont), m(.)p(.)s(.)c]
regulator-nc: [n(.)c(.)u(.)c]
regulator-nd: [n(.)d(.)p(.)s(.)c]
regulator-ne: [(ne|neb|nebr) p(.)s(.)c, n(.)p(.)s(.)c]
regulator-nh: [n(.)h(.)p(.)u(.)c]
regulator-nj: [b(.)p(.)u(.)n(.)j, n(.)j(.)b(.)p(.)u, b(.)p(.)u (no|docket)]
regulator-nm: [n(.)m(.)p(.)r(.)c, public regulation commission]
regulator-nv: [p(.)u(.)c(.)n, (nv|nev) p(.)(s|u)(.)c, p(.)s(.)c(.)n]
regulator-ny: [n(.)y(.)p(.)s(.)c, p(.)s(.)c n(.)y, nys p(.)s(.)c]
regulator-oh: [p(.)u(.)c(.)o]
regulator-ok: [(ok|okla) c(.)c, o(.)c(.)c]
regulator-or: [o(.)p(.)u(.)c, p(.)u(.)c ore, p(.)u(.)c or no]
regulator-pa: [pa(.)p(.)u(.)c, p(.)u(.)c pa]
regulator-pr: [p(.)r(.)e(.)b]
regulator-ri: [r(.)i(.)p(.)u(.)c, p(.)u(.)c r(.)i]
regulator-sc: [s(.)c(.)p(.)s(.)c, p(.)s(.)c(.)s(.)c]
regulator-sd: [s(.)d(.)p(.)u(.)c]
regulator-tn: [(tn|tenn) p(.)(s|u)(.)c, t(.)p(.)u(.)c, t(.)r(.)a]
regulator-tx: [p(.)u(.)c(.)t, (tx|tex) p(.)u(.)c, (t)r(.)r(.)c]
regulator-ut: [p(.)s(.)c(.)u, ut p(.)s(.)c]
regulator-va: [va (s)(.)c(.)c, s(.)c(.)c va, v(.)s(.)c(.)c]
regulator-vt: [v(.)p(.)(s|u)(.)(b|c), p(.)(s|u)(.)(b|c) vt, vt p(.)(s|u)(.)(b|c)]
regulator-wa: [wn, w(.)u(.)t(.)c, utilities (and|&) transportation commission]
regulator-wi: [p(.)s(.)c(.)w, (wi|wis) p(.)s(.)c, p(.)s(.)c (of )(wi|wis)]
regulator-wv: [p(.)s(.)c (of )w(.)v(a), w(.)v(a)(.)p(.)s(.)c]
regulator-wy: [(wy|wyo) p(.)s(.)c, p(.)s(.)c (wy|wyo)]

# --- Names of issuers

# What ends the name of a company.
company-suffix: [company, co, corporation, corp, incorporated, inc, l(.)l(.)c, l(.)c, l(.)p, l(.)l(.)l(.)p, ltd,
  limited (partnership|liability company), co(-)operative( association), co(-)op, e(.)m(.)c, r(.)e(.)m(.)c, edison,
  (river|valley) authority, pipeline(s) (limited|partners|partnership)]
# What makes a name with a trade in it that of a public body or a mutual.
public-body: [district, district no, authority, board, department, dept, division, commission, administration, agency,
  association, system, works, (municipal|city|public) (utilities|utility|light|power)]
# A utility's trade, as its name gives it.
trade: [power, light, electric, energy, gas, water(works), sewer, irrigation, utilit(y|ies), pipe(-)line(s), midstream,
  telephone, telecom(munications), communications, public service, hydro]
# What opens the name of a local government.
municipality: [(the )(city|town|village|borough|county|township) of]
# Words that join the parts of a name.
name-joiner: [and, "&", of, the, de, del, la]
# Words that no name holds, so that one ends before them.
outside-name: [tariff(s), schedule(s), rate(s), rider, price, catalog, sheet, page, leaf, section, original, revised,
  revision, cancel(s|ing|ling), supersed(es|ing), issued, effective, filed, approved, applicable, applying, containing,
  this, that, these, each, any, its, by, for, to, in, "on", at, with, from, under, or, "no", is, are, shall, will, may,
  means, hereby, has, president, director, manager, secretary, treasurer, counsel, officer, d(/)b(/)a, f(/)k(/)a,
  doing business, formerly, name, charge(s), rules, regulations, terms, obligation(s), liability of, notice, index,
  volume]
# Words that describe a party or a kind of service. A name needs some other word.
common: [the, and, "&", of, company, co, corporation, inc, l(.)l(.)c, l(.)p, ltd, limited, partnership, cooperative,
  association, district, authority, board, department, division, commission, system, telephone, telecommunications,
  communications, electric, gas, water, sewer, power, light(ing), energy, utilit(y|ies), pipe(-)line, natural,
  service(s), distribution, transmission, transportation, delivery, local, exchange, operating, holding, parent,
  affiliated, issuing, connecting, concurring, participating, other, general, large, medium, small, residential,
  commercial, industrial, municipal, primary, secondary, firm, interruptible, standby, supplemental, purchased,
  renewable, green, solar, wind, outdoor, street, security, wholesale, retail, bulk, net, total, irrigation, temporary,
  optional, seasonal, time, use, day, peak, "off", high, low, voltage, load, factor, cost, customer, supply, base,
  edison, joint, oil, crude]
# What leads up to the issuer's name in a sentence or a form.
issuer-lead: [(issued|provided|furnished|offered|filed|supplied|rendered) by, on behalf of, service(s) of,
  (tariff|tariffs|rates|regulations|schedules) of, name of (utility|company|carrier|issuing corporation)]
# What leads up to a name that is not the issuer's: a former name, a trading name, a parent or a partner.
other-party: [formerly( known as), f(/)k(/)a, d(/)b(/)a, doing business as, successor (to|of), (subsidiary|division) of,
  in (connection|conjunction|participation) with, jointly with, (concurring|connecting|participating) carrier(s)]
# What a tariff calls its issuer.
issuer-term: [(the )(company|carrier|utility|cooperative|district|transporter|corporation),
  (the )(telephone|pipeline) company]
# What opens a signature block.
signature: [(issued|compiled|prepared|submitted) by, issued and compiled by, issuing (officer|agent), by]
# The titles of those who sign.
officer: [president, director, manager, secretary, treasurer, counsel, officer, analyst, consultant, c(e|f|o)o]

# --- The document's own number and title

# What comes before the number of the tariff that this one takes the place of.
replaces: [replac(es|ing), cancel(s|ing|ling), supersed(es|ing), superced(es|ing)]
# What comes before a number that never took effect.
in-lieu: [in lieu of]
# What shows that a line refers to something, such as another tariff's number, and is no title.
cites: [see, in, under, per, with, from, by, pursuant to, subject to, refer(s) to, concurs, adopts, mirrors]
# What shows that a line cancels one sheet, and not a tariff.
one-sheet: [sheet, page, leaf, revised, revision]
# What a title holds when it does not say "tariff".
title: [schedule(s), rates]
# What shows that a line is no title.
not-title: [this, issued, $]
# The title of a federal tariff.
federal-title: [f(.)e(.)r(.)c (oil|gas|electric|ica) tariff, f(.)e(.)r(.)c i(.)c(.)a (oil )tariff]
# What a tariff of one state calls its service.
intrastate: [intrastate]
# What leads up to the place that is served.
within: [in, within, throughout]
# What New York calls a sheet. Its tariff numbers name no state.
leaf: [leaf]
# What a tariff calls its regulator.
commission-term: [(the )(commission|board|department|authority)]

# --- Services. Each list holds the names of the service and the units that it is sold in.

service-access: [access service(s), switched access, access tariff, access minute(s), carrier access]
service-local: [local exchange (service|services|telephone|telecommunications), local service(s), access line(s),
  general exchange]
service-interexchange: [interexchange (telephone|telecommunications|service|services), long distance, toll service(s),
  message telecommunications]
# Telephone service of any kind.
service-telephone: [telecommunication(s), telephone service(s), per minute]
service-electric: [electric(al) (service|services|tariff|rate|rates|schedule|energy|power|delivery),
  electricity, k(w|wh|whr|whrs|va|var),
  m(w|wh), (kilo|mega)watt(s), kilowatthour(s), volt(s), voltage, (single|three) phase]
service-gas: [natural gas, gas (service|services|tariff|rate|rates|schedule|delivery|sales|supply|transportation),
  cost of gas, (deka|deca)therm(s), therm(s), dth, mcf, mmbtu]
service-water: [water (service|services|tariff|rate|rates|main|mains|meter|meters|usage), sewer(age), wastewater,
  (thousand|000) gallons, kgal, hydrant(s)]
service-pipeline: [(oil|pipeline) tariff, barrel(s), bbl(s), crude, petroleum product(s), ngl(s), ethane,
  natural gas liquid(s), natural gasoline, refined (petroleum )product(s), liquefied petroleum gas(es),
  demethanized mix]
# A trade named by one word, which tells little: an electric schedule can be for pumping water.
trade-electric: [electric, power]
trade-gas: [gas, ccf]
trade-water: [water, ccf]
trade-telephone: [telephone]

# --- Telephone carriers

# What a competitive carrier says of itself.
competitive: [competitive (local|access|carrier|carriers|telecommunications|exchange|service|services), clec,
  resale of, resell, resell(s|er|ers|ing), non(-)dominant, resold]
# What only a competitor does: serve an incumbent's territory, or bill for calls that no one ordered.
acts-competitive: [competing ilec(s), served by the following (incumbent|ilec|ilecs), constructive order(ing),
  constructively order(s|ed)]
# The established carrier of an area.
incumbent: [incumbent(s)]
# The area that a carrier serves.
territory: [territor(y|ies), service area(s)]
# What an incumbent says of itself.
is-incumbent: [(is|as) (a|an|the) (incumbent|ilec)]
price-cap: [price cap (carrier|company|lec), (is|as) (a|the) price cap (incumbent|ilec)]
rate-of-return: [rate of return (carrier|company|lec), (is|as) (a|the) rate of return (incumbent|ilec)]

# --- Tariffs and other papers

# What a price list calls itself in its title and its text, and what a tariff does.
price-list: [price list]
this-price-list: [this price list]
this-tariff: [this tariff]
# A label that only the sheets of a tariff carry.
loose-leaf: [(original|revised) (title )(sheet|page|leaf), (original|revised) (cal|no), revision of (original )sheet,
  superseding revision]
# A label that little but a tariff carries.
sheet-label: [(sheet|leaf) (no|number)]
# The heading of a notice that is filed as a tariff.
notice: [(adoption|cancellation|withdrawal) (notice|supplement), notice of (adoption|cancellation|succession)]
# What the heading of a tariff or of one schedule holds.
tariff-heading: [tariff(s), price (list|plan|guide), rate (schedule|schedules|book), schedule(s) of (rates|charges),
  rider, service classification, (electric|gas|water|sewer|service|utility|residential|commercial|power) rate(s),
  rates and (charges|rules|regulations|fees), (electric|gas|water) service (rules|regulations|terms)]
# What opens the heading of one schedule.
schedule-heading: [schedule, rate, rider]
# How a tariff speaks of itself.
tariff-self: [this (tariff|price list|price plan|catalog|schedule|rider|rate|service classification), rate schedule(s),
  these (rates|schedules), hereby adopts]
# The heading of a schedule's opening clause.
availability: [availab(le|ility), applicab(le|ility), (character|type) of service, monthly (rate|rates|bill)]
# The standard charges of a utility.
charge: [(customer|energy|demand|basic|service|delivery|commodity|facilities|distribution|usage|base|minimum) charge(s),
  minimum (monthly )bill]
# The parties to a tariff.
party: [the (company|carrier|utility|cooperative), customer(s), subscriber(s), shipper(s), consumer(s)]
# What opens the heading of a paper that is no tariff.
other-opening: [before the, in the matter of, for immediate release, (press|news|media) (release|advisory),
  (order|decision) (approving|granting|denying|authorizing|accepting|adopting|suspending|on), testimony of,
  (direct|rebuttal|surrebuttal|prepared|prefiled) testimony, (prepared|prefiled) (direct|rebuttal) testimony,
  (minutes|agenda) (of|for), request for proposals,
  invoice (no|number|date|#), (account|bill|billing) summary, (total )amount due, account (no|number), bill to,
  form 10 (k|q), permit (no|number|id|to|for|type)]
# What ends the heading of a paper that is no tariff.
other-ending: [permit, license, agreement, contract, lease, order, opinion, testimony, affidavit, invoice, receipt,
  statement of account, manual, handbook, (user|users|user s|installation|study) guide, report, minutes, agenda,
  memorandum, newsletter, (privacy|insurance|travel) policy, procedure(s),
  specification(s), bylaws, syllabus, resume, study, brochure]
# How such a paper speaks of itself.
other-self: [this (permit|license|agreement|contract|lease|order|decision|invoice|manual|handbook|guide|report),
  this (press|news) release, my (direct|rebuttal) testimony, my testimony, permittee, it is ordered,
  it is (therefore|further|hereby) ordered]

# --- The documents of one file

# What opens a letter.
salutation: [dear, to whom it may concern, ladies and gentlemen, gentlemen]
# What stands where a form letter leaves the name open.
form-addressee: [customer(s), subscriber, resident, applicant, tenant, member, name, consumer, occupant, ratepayer]
# The words of a letter's closing.
closing: [(very )(sincerely|truly|respectfully), yours, regards, (best|kind|warm) regards, cordially,
  respectfully submitted]
# What follows a letter's signature.
after-signature: [enclosure(s), attachment(s), enc(s), encl(s), cc]
# What a title page calls itself.
title-page: [title (page|sheet)]
# How a title page opens a sentence about its tariff, and what it goes on to say.
this-book: [this (tariff|price list|catalog)]
title-statement: [contains, replaces, cancels]
# What the last lines of a page hold.
page-foot: [issued, effective, approved, accepted, $]
# What a tariff's title holds, and a signature block seldom does.
title-hint: [tariff, price list, service(s)]
