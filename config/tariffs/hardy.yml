# yaml-language-server: $schema=../tariff.schema.json
# Hardy Telecommunications, Inc.: local rates for its CLEC territory in West Virginia.
# A § number is the entry in the tariff's Section Index. "Reading" marks a choice made where the tariff is silent.
schema: 1
id: hardy
name: Hardy Telecommunications

versions:
  - effective: 2016-06-01

    billing:
      ref: §4 I, J
      proration: thirty-days      # Reading: no rule is filed.
      minimum_one_month: true
      # Only services have terms. A contract for a line extension (§11 B) is the service `construction`.
      # Reading: the free move to a new BRI contract (§14 D.3.f) holds for every service.
      terms: {offered: none, replaceable: true}
      # Add `distributed: [2026-03-01, 2027-03-01]` with your directories' dates, to bill a listing that ends early.
      directories: {ref: §4 I}
      late_charge: {percent: 1.5, ref: §4 J}
      outages:
        # Reading: past a day, the whole outage is credited to the minute, at the plan's or the service's price.
        # Reading: the "minimum rate" that is credited does not take in the line's features.
        plan: &outage {over: 24 h, ref: §4 C.2}
        service: *outage
        toll-plan: {steps: {30 min: 30 min}, over: 30 min, round_up_to: 30 min, least_credit: 1.00, ref: §17 C}

    calendars:
      local:
        ref: §6 Peak Time
        # Holidays are not off-peak: the tariff's list of them is about repair visits.
        periods:
          peak: [mon-fri 09:00-21:00]
          off-peak: [mon-fri 00:00-09:00, mon-fri 21:00-24:00, sat-sun]

    local_area:
      ref: §6 Call Plans
      exchanges:
        WV/Moorefield:
          1: [WV/Moorefield]
          2: [WV/Lost River, WV/South Fork, WV/Petersburg]
          3: [WV/Maysville]
          4: [WV/Burlington, WV/Wardensville]
          5: [WV/Augusta, WV/Romney]
        WV/Augusta:
          1: [WV/Augusta]
          2: [WV/Romney]
          3: [WV/Burlington, WV/Capon Bridge, WV/Levels, WV/Wardensville]
          4: [WV/Fort Ashby, WV/Lost River, WV/Paw Paw, WV/South Fork]
          5: [WV/Moorefield]

    # Flat calling goes by exchange, not band: from Augusta, Levels is free and Wardensville is not.
    flat_areas:
      community-plus:
        WV/Moorefield: [WV/Moorefield, WV/Lost River, WV/South Fork, WV/Petersburg]
        WV/Augusta: [WV/Augusta, WV/Burlington, WV/Capon Bridge, WV/Levels, WV/Romney]

    local_rates:
      measured:
        ref: §6 Usage
        increments: 60/60
        period_percent: {off-peak: 30}
        across_periods: split     # Reading: each minute is priced in the period in which it starts.
        bands:
          1: {first_minute: 0.043, per_minute: 0.028}
          2: {first_minute: 0.052, per_minute: 0.034}
          3: {first_minute: 0.060, per_minute: 0.040}
          4: {first_minute: 0.069, per_minute: 0.046}
          5: {first_minute: 0.086, per_minute: 0.057}

    # Reading: a part month has the whole of an allowance, and none carries over.
    plans:
      res-basic:
        name: Residence Basic
        class: residence
        monthly: 16.00
        ref: §6 Call Plans
        local: measured
        allowances:
          allowance.local: {name: Band 1 calling included, dollars: 3.00, covers: [local.band1.*], ref: §6 Call Plans}
      res-community:
        name: Residence Community Calling
        class: residence
        monthly: 18.00
        ref: §6 Call Plans
        local: measured
        flat_bands: [1]
        allowances:
          allowance.local:
            name: Band 3 and 4 calling included
            dollars: 2.00
            covers: [local.band3.*, local.band4.*]
            ref: §6 Call Plans
      res-community-plus:
        {name: Residence Community Plus, class: residence, monthly: 21.00, ref: §6 Call Plans, local: measured, flat_area: community-plus}
      res-premium: {name: Residence Premium, class: residence, monthly: 28.00, ref: §6 Call Plans, local: flat}

      bus-basic: {name: Business Basic, class: business, monthly: 22.00, ref: §6 Call Plans, local: measured}
      bus-community:
        {name: Business Community Calling, class: business, monthly: 25.00, ref: §6 Call Plans, local: measured, flat_bands: [1]}
      bus-community-plus:
        {name: Business Community Plus, class: business, monthly: 40.00, ref: §6 Call Plans, local: measured, flat_area: community-plus}
      bus-premium: {name: Business Premium, class: business, monthly: 49.00, ref: §6 Call Plans, local: flat}

      # Units of government do not pay in advance (§4 J).
      # Reading: the price is filed for Moorefield, and serves for Augusta too.
      government:
        {name: Government, class: business, monthly: 26.00, ref: §6 Call Plans, local: flat, billed_in_arrears: true}

      # Reading: this is Basic, with its own $2.00 credit in place of Basic's $3.00.
      tel-assistance:
        name: Tel-Assistance
        class: tel-assistance
        monthly: 16.00
        ref: §19 C
        local: measured
        allowances:
          allowance.usage: {name: Tel-Assistance usage credit, dollars: 2.00, covers: [local.*, toll], ref: §19 C}

      home-in-touch: &in-touch
        name: Home Choice In Touch
        class: residence
        monthly: 32.95
        ref: §6 Packages
        local: measured
        flat_area: community-plus
        features: [ultimate-pak]
        toll: &package-toll
          ref: §17 G
          increments: 60/60
          rates:
            - {to: domestic, per_minute: 0.14}    # Reading: minutes beyond a package's cost the basic toll rate.
          allowances:
            allowance.minutes: {name: 60 minutes included, minutes: 60, covers: [toll], ref: §6 Packages}
      business-in-touch: &business-in-touch
        <<: *in-touch
        name: Business Choice In Touch
        class: business
        monthly: 59.95
        features: [ultimate-pak, hunting]
        toll:
          <<: *package-toll
          allowances:
            allowance.minutes: {name: 100 minutes included, minutes: 100, covers: [toll], ref: §6 Packages}
      home-connected: {<<: *in-touch, name: Home Choice Connected, monthly: 49.95}
      home-ultimate: &home-ultimate
        <<: *in-touch
        name: Home Choice Ultimate Communication
        monthly: 76.95
        features: [ultimate-pak, voice-mail]
      business-connected: {<<: *business-in-touch, name: Business Choice Connected, monthly: 73.95}
      business-ultimate: {<<: *business-in-touch, name: Business Choice Ultimate Communication, monthly: 108.95}

      # Each package with its upgrade to Premium calling, which is $7.00 for a home and $9.00 for a business.
      home-in-touch-premium: {<<: *in-touch, name: Home Choice In Touch Premium, monthly: 39.95, local: flat}
      home-connected-premium: {<<: *in-touch, name: Home Choice Connected Premium, monthly: 56.95, local: flat}
      home-ultimate-premium: {<<: *home-ultimate, name: Home Choice Ultimate Premium, monthly: 83.95, local: flat}
      business-in-touch-premium:
        {<<: *business-in-touch, name: Business Choice In Touch Premium, monthly: 68.95, local: flat}
      business-connected-premium:
        {<<: *business-in-touch, name: Business Choice Connected Premium, monthly: 82.95, local: flat}
      business-ultimate-premium:
        {<<: *business-in-touch, name: Business Choice Ultimate Premium, monthly: 117.95, local: flat}

      unlimited: &unlimited
        name: Unlimited
        class: residence
        monthly: 59.95
        ref: §22 B
        local: flat
        features: [caller-id, call-waiting, voice-mail]
        toll: &unlimited-toll
          ref: §17 G
          increments: 60/60
          rates:
            # §22 A.2 covers only the fifty states. Reading: the territories cost the basic toll rate.
            - {to: interstate, states: [PR, VI, GU, AS, MP], per_minute: 0.14}
            - {to: domestic, flat: true}
      unlimited-plus: {<<: *unlimited, name: Unlimited Plus, monthly: 99.95}

      # Fiber packages. Where three prices are filed, the scan has lost their headings; they are numbered in order.
      # Reading: a Nationwide package's long distance follows the Unlimited plan's or a package's, as above.
      home-triple-nationwide-1: &home-nationwide
        name: Triple Play Nationwide 1
        class: residence
        monthly: 124.00
        ref: §6 FTTH
        local: flat
        features: [caller-id, call-waiting, voice-mail]
        toll: *unlimited-toll
      home-triple-nationwide-2: {<<: *home-nationwide, name: Triple Play Nationwide 2, monthly: 173.00}
      home-triple-nationwide-3: {<<: *home-nationwide, name: Triple Play Nationwide 3, monthly: 181.00}
      home-triple-community-1: &home-community
        name: Triple Play Community 1
        class: residence
        monthly: 94.00
        ref: §6 FTTH
        local: flat
        features: [caller-id, call-waiting, voice-mail]
      home-triple-community-2: {<<: *home-community, name: Triple Play Community 2, monthly: 143.00}
      home-triple-community-3: {<<: *home-community, name: Triple Play Community 3, monthly: 151.00}
      home-internet-nationwide: {<<: *home-nationwide, name: Double Play Internet Nationwide, monthly: 108.00}
      home-internet-community: {<<: *home-community, name: Double Play Internet Community, monthly: 78.00}
      home-tv-nationwide-1: {<<: *home-nationwide, name: Double Play TV Nationwide 1, monthly: 89.00}
      home-tv-nationwide-2: {<<: *home-nationwide, name: Double Play TV Nationwide 2, monthly: 138.00}
      home-tv-nationwide-3: {<<: *home-nationwide, name: Double Play TV Nationwide 3, monthly: 146.00}
      home-tv-community-1: {<<: *home-community, name: Double Play TV Community 1, monthly: 59.00}
      home-tv-community-2: {<<: *home-community, name: Double Play TV Community 2, monthly: 108.00}
      home-tv-community-3: {<<: *home-community, name: Double Play TV Community 3, monthly: 116.00}
      business-triple-nationwide-1: &business-nationwide
        name: Triple Play Nationwide 1
        class: business
        monthly: 154.00
        ref: §6 FTTH
        local: flat
        features: [caller-id, call-waiting, voice-mail]
        toll:
          <<: *package-toll
          allowances:
            allowance.minutes: {name: 500 minutes included, minutes: 500, covers: [toll], ref: §6 FTTH}
      business-triple-nationwide-2: {<<: *business-nationwide, name: Triple Play Nationwide 2, monthly: 203.00}
      business-triple-nationwide-3: {<<: *business-nationwide, name: Triple Play Nationwide 3, monthly: 211.00}
      business-triple-community-1: &business-community
        name: Triple Play Community 1
        class: business
        monthly: 129.00
        ref: §6 FTTH
        local: flat
        features: [caller-id, call-waiting, voice-mail]
      business-triple-community-2: {<<: *business-community, name: Triple Play Community 2, monthly: 178.00}
      business-triple-community-3: {<<: *business-community, name: Triple Play Community 3, monthly: 186.00}
      business-internet-nationwide: {<<: *business-nationwide, name: Double Play Internet Nationwide, monthly: 133.00}
      business-internet-community: {<<: *business-community, name: Double Play Internet Community, monthly: 108.00}
      business-tv-nationwide: {<<: *business-nationwide, name: Double Play TV Nationwide, monthly: 119.00}
      business-tv-community: {<<: *business-community, name: Double Play TV Community, monthly: 99.00}

      courthouse:
        name: County Courthouse contract line
        monthly: 26.00
        class: business
        local: flat
        billed_in_arrears: true
        ref: §21

      toll-free:
        name: Toll-Free Service
        monthly: 3.95
        install: 10.00
        ref: §17 G
        toll_free: {per_minute: 0.14, increments: 60/60, ref: §17 G}

    # No international rate is filed.
    # Reading: §17 B.2 bills "usage-sensitive" recurring charges in arrears, which is taken to mean the calls. The flat
    # monthly price of a toll plan or a toll-free number is billed in advance (§4 J).
    toll_plans:
      anytime:
        name: Anytime-Anywhere Savings Plan
        ref: §17 G
        increments: 60/60
        rates: [{to: domestic, per_minute: 0.14}]
      smart-saver:
        name: Smart Saver Plan
        monthly: 3.95
        ref: §17 G
        increments: 60/60
        rates: [{to: domestic, per_minute: 0.10}]
      advantage:
        name: Hardy Advantage Plan
        monthly: 7.95
        ref: §17 G
        increments: 60/60
        rates: [{to: domestic, per_minute: 0.08}]
      anytime-125:
        name: Anytime 125
        monthly: 9.95
        ref: §17 G
        increments: 60/60
        rates: [{to: domestic, per_minute: 0.14}]
        allowances:
          allowance.minutes: {name: 125 minutes included, minutes: 125, covers: [toll], ref: §17 G}
      anytime-225:
        name: Anytime 225
        monthly: 15.95
        ref: §17 G
        increments: 60/60
        rates: [{to: domestic, per_minute: 0.14}]
        allowances:
          allowance.minutes: {name: 225 minutes included, minutes: 225, covers: [toll], ref: §17 G}

    features:
      call-waiting: {name: Call Waiting, monthly: 2.50, ref: §6 Custom Calling}
      call-waiting-deluxe: {name: Call Waiting Deluxe, monthly: 3.50, ref: §6 Custom Calling}
      cancel-call-waiting: {name: Cancel Call Waiting, monthly: 0, ref: §6 Custom Calling}
      call-forwarding: {name: Call Forwarding, monthly: 2.00, ref: §6 Custom Calling}
      remote-call-forwarding: {name: Remote Call Forwarding, monthly: 3.50, ref: §6 Custom Calling}
      preferred-call-forwarding: {name: Preferred Call Forwarding, monthly: 3.50, ref: §6 Custom Calling}
      speed-dial-8: {name: Speed Dialing (8 numbers), monthly: 1.50, ref: §6 Custom Calling}
      speed-dial-30: {name: Speed Dialing (30 numbers), monthly: 2.50, ref: §6 Custom Calling}
      three-way: {name: Three-Way Calling, monthly: 2.50, ref: §6 Custom Calling}
      call-return: {name: Call Return, monthly: 2.50, ref: §6 Custom Calling}
      repeat-dial: {name: Repeat Dialing, monthly: 2.50, ref: §6 Custom Calling}
      caller-id: {name: Caller ID, monthly: 4.50, ref: §6 Custom Calling}
      caller-id-block: {name: Caller ID Number Block, monthly: 0, ref: §6 Custom Calling}
      caller-id-send: {name: Caller ID with Number Send, monthly: 0, ref: §6 Custom Calling}
      # Reading: the filing does not say that this includes Caller ID or Call Waiting, so each listed feature is billed.
      caller-id-call-waiting: {name: Caller ID with Call Waiting, monthly: 6.30, ref: §6 Custom Calling}
      selective-call-screening: {name: Selective Call Screening, monthly: 2.50, ref: §6 Custom Calling}
      special-call-acceptance: {name: Special Call Acceptance, monthly: 2.50, ref: §6 Custom Calling}
      priority-ring: {name: Priority Ring, monthly: 2.50, ref: §6 Custom Calling}
      distinctive-ring: {name: Distinctive Ring, monthly: 4.00, ref: §6 Custom Calling}
      do-not-disturb: {name: Do Not Disturb, monthly: 2.00, ref: §6 Custom Calling}
      warm-line: {name: Warm Line, monthly: 2.00, ref: §6 Custom Calling}
      hot-line: {name: Hot Line, monthly: 2.00, ref: §6 Custom Calling}
      call-hold: {name: Call Hold, monthly: 0, ref: §6 Custom Calling}
      voice-data-protection: {name: Voice/Data Protection, monthly: 3.00, ref: §6 Custom Calling}
      call-transfer: {name: Call Transfer, monthly: 2.50, ref: §6 Custom Calling}
      toll-control: {name: Toll Control with PIN Override, monthly: 3.00, ref: §6 Custom Calling}
      anonymous-call-rejection: {name: Anonymous Call Rejection, monthly: 2.50, ref: §6 Custom Calling}
      telemarketer-block: {name: Telemarketer Block, monthly: 2.95, ref: §6 Custom Calling}
      conference: {name: Conference Calling, monthly: 3.95, ref: §6 Custom Calling}
      find-me: {name: Find Me / Follow Me, monthly: 5.00, ref: §6 Custom Calling}
      power-pak:
        name: Power Pak
        monthly: 6.95
        ref: §6 Bundles
        includes: [caller-id, call-waiting, call-forwarding, three-way, speed-dial-8, repeat-dial, call-return,
                   do-not-disturb]
      ultimate-pak:
        name: Ultimate Pak
        monthly: 9.95
        ref: §6 Bundles
        # Reading: its "Speed Calling" is the eight-number kind, as in the Power Pak, so it has all of that Pak.
        includes: [power-pak, priority-ring, preferred-call-forwarding, call-transfer, toll-control,
                   selective-call-screening, anonymous-call-rejection, special-call-acceptance]
      voice-mail: {name: Voice Mail with a package or bundle, monthly: 3.00, ref: §6 Packages}
      call-restriction: {name: Call Restriction, monthly: 0, ref: §12}
      hunting: {name: Hunting, monthly: 0, ref: §13}
      # Reading: no price is filed for a PBX trunk, so it takes a business plan. This gives it the trunk's line fee.
      pbx-trunk:
        {name: Subscriber line fee for a PBX trunk, monthly: 7.00, exempt_from: [subscriber-line], ref: §6 Line Fee}
      lifeline: {name: Lifeline, monthly: {class: {residence: 9.25, tel-assistance: 9.25}}, credit: true, ref: §20}

    card: {per_minute: 0.25, increments: 60/60, ref: §17 G}

    # Operator-assisted calls take another carrier's rates (§17 G), so they have no price here.
    charges:
      card.surcharge: {price: 0.65, ref: §17 G}
      payphone: {price: 0.60, ref: §17 G}
      directory.local: {price: 0.75, ref: §17 G}
      directory.instate: {price: 0.75, ref: §17 G}
      directory.national: {price: 0.75, ref: §17 G}
      directory.operator: {price: 0.75, ref: §17 G}
      feature.three-way: {price: 0.50, ref: §6 Custom Calling}
      feature.call-return: {price: 0.50, ref: §6 Custom Calling}
      feature.repeat-dial: {price: 0.50, ref: §6 Custom Calling}
      feature.trace: {price: 2.00, ref: §6 Custom Calling}
      feature.conference: {price: 7.50, ref: §6 Custom Calling}

    # Reading: a government line is a business line, and a business is multi-line if its account has more than one.
    fees:
      subscriber-line:            # None on Tel-Assistance (§19 C).
        name: Subscriber line fee
        monthly: {class: {residence: 5.00, business: {quantity: {1: 5.00, 2+: 7.00}}}}
        ref: §6 Line Fee
      relay: {name: Relay surcharge, monthly: 0.05, ref: §6 TRS}

    emergency_fee: {ref: §18}

    services:
      additional-listing: {name: Additional listing, monthly: 1.55, in_directory: true, ref: §9}
      non-list: {name: Non-list number, monthly: 0.15, ref: §9}
      non-publish: {name: Non-published number, monthly: 0, ref: §9}
      did-trunk: {name: DID trunk circuit termination, monthly: 28.00, ref: §6 DID}
      did-block: {name: Block of 20 DID numbers, monthly: {quantity: {5+: 2.50}}, ref: §6 DID}
      dial-up-account: {name: Extra dial-up Internet account, monthly: 20.00, ref: §6 Packages}
      web-hosting: {name: Web hosting with a package, monthly: 19.95, ref: §6 Packages}
      e911-trunking: {name: E911 trunking per 1000 access lines, monthly: 113.00, ref: §18}
      e911-database: {name: E911 database administration per 1000 access lines, monthly: 62.00, ref: §18}
      # Reading: an extension has no number of its own, so it is a service. Its amount is the price of its line's plan.
      off-premise-extension: {name: Off-premise extension, monthly: icb, ref: §8}
      non-telecom: {name: Non-telecommunications service, monthly: icb, terms: 1+, ref: §4 L}
      construction:
        {name: Monthly charge for construction, monthly: icb, terms: 1-60, termination_percent: 100, ref: §11}
      # With no termination_percent, what an early end owes is one of the one_time charges.
      private-line: {name: Local private line, monthly: icb, install: icb, terms: 1+, ref: §10}
      isdn-bri: {name: ISDN Basic Rate Interface, monthly: icb, install: icb, termination_percent: 50, ref: §14}
      isdn-pri: {name: ISDN Primary Rate Interface, monthly: icb, install: icb, terms: 1+, ref: §15}
      special-service:
        {name: Special service or facility, monthly: icb, install: icb, terms: 1+, ref: §4 K}

    one_time:
      service-order-res: {name: Service order after the first 90 days, price: 18.00, ref: §7}
      service-order-bus: {name: Service order after the first 90 days, price: 23.00, ref: §7}
      premise-visit-res: {name: Premise visit, price: 50.00, ref: §7}
      premise-visit-bus: {name: Premise visit, price: 57.00, ref: §7}
      line-connection-res: {name: Line connection, price: 24.00, ref: §7}
      line-connection-bus: {name: Line connection, price: 34.00, ref: §7}
      trunk-connection: {name: Key line or PBX trunk connection, price: 47.50, ref: §7}
      service-transfer-res: {name: Service transfer, price: 92.00, ref: §7}
      service-transfer-bus: {name: Service transfer, price: 114.00, ref: §7}
      insufficient-funds: {name: Insufficient funds charge, price: 25.00, ref: §7}
      after-hours-repair: {name: Repair after business hours for the first two hours, price: 85.00, ref: §6 After Hours}
      after-hours-repair-hour:
        name: Repair after business hours for each further hour
        price: 40.00
        unit: hour
        ref: §6 After Hours
      carrier-change: {name: Toll carrier change, price: 5.00, ref: §16}
      carrier-switchback: {name: Toll carrier switchback, price: 5.00, ref: §16}
      vanity-number: {name: Toll-free vanity number, price: 30.00, ref: §17 G}
      construction: {name: Construction, price: icb, ref: §11}
      customer-work: {name: Alteration or repair or unusual installation at cost, price: icb, ref: §4 F}
      extra-directory: {name: Extra telephone directory, price: icb, ref: §4 G}
      non-telecom: {name: Non-telecommunications item, price: icb, ref: §4 L}
      special-service-termination: {name: Early end of a special service, price: icb, ref: §4 I.2}
      private-line-termination: {name: Early end of a private line, price: icb, ref: §10}
      isdn-bri-change: {name: ISDN BRI feature addition or change, price: icb, ref: §14 F}
      isdn-pri-change: {name: ISDN PRI service change, price: icb, ref: §15 G.4}
      isdn-pri-termination: {name: Early end of an ISDN PRI contract, price: icb, ref: §15 G.5}
      e911-work: {name: 911 installation or other work, price: icb, ref: §18}
      overtime-labor: {name: Overtime labor at cost, price: icb, ref: §7}
