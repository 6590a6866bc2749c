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
  (river|valley) authority]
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
  doing business, formerly, charge(s), rules, regulations, terms, obligation(s), liability of, notice, index, volume]
# Words that describe a party or a kind of service. A name needs some other word.
common: [the, and, "&", of, company, co, corporation, inc, l(.)l(.)c, l(.)p, ltd, limited, partnership, cooperative,
  association, district, authority, board, department, division, commission, system, telephone, telecommunications,
  communications, electric, gas, water, sewer, power, light(ing), energy, utilit(y|ies), pipe(-)line, natural,
  service(s), distribution, transmission, transportation, delivery, local, exchange, operating, holding, parent,
  affiliated, issuing, connecting, concurring, participating, other, general, large, medium, small, residential,
  commercial, industrial, municipal, primary, secondary, firm, interruptible, standby, supplemental, purchased,
  renewable, green, solar, wind, outdoor, street, security, wholesale, retail, bulk, net, total, irrigation, temporary,
  optional, seasonal, time, use, day, peak, "off", high, low, voltage, load, factor, cost, customer, supply, base]
