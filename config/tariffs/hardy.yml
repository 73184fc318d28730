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
        monthly: 16.00
        ref: §6 Call Plans
        local: measured
        allowances:
          allowance.local: {name: Band 1 calling included, dollars: 3.00, covers: [local.band1.*], ref: §6 Call Plans}
      res-community:
        name: Residence Community Calling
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
        {name: Residence Community Plus, monthly: 21.00, ref: §6 Call Plans, local: measured, flat_area: community-plus}
      res-premium: {name: Residence Premium, monthly: 28.00, ref: §6 Call Plans, local: flat}

      bus-basic: {name: Business Basic, monthly: 22.00, ref: §6 Call Plans, local: measured}
      bus-community:
        {name: Business Community Calling, monthly: 25.00, ref: §6 Call Plans, local: measured, flat_bands: [1]}
      bus-community-plus:
        {name: Business Community Plus, monthly: 40.00, ref: §6 Call Plans, local: measured, flat_area: community-plus}
      bus-premium: {name: Business Premium, monthly: 49.00, ref: §6 Call Plans, local: flat}

      # Units of government do not pay in advance (§4 J).
      government: {name: Government, monthly: 26.00, ref: §6 Call Plans, local: flat, billed_in_arrears: true}

      # Reading: this is Basic, with its own $2.00 credit in place of Basic's $3.00.
      tel-assistance:
        name: Tel-Assistance
        monthly: 16.00
        ref: §19 C
        local: measured
        allowances:
          allowance.usage: {name: Tel-Assistance usage credit, dollars: 2.00, covers: [local.*, toll], ref: §19 C}

      home-in-touch: &in-touch
        name: Home Choice In Touch
        monthly: 32.95
        ref: §6 Packages
        local: measured
        flat_area: community-plus
        features: [three-way, call-return, repeat-dial]
        toll: &package-toll
          ref: §17 G
          increments: 60/60
          rates:
            - {to: domestic, per_minute: 0.14}    # Reading: minutes beyond a package's cost the basic toll rate.
          allowances:
            allowance.minutes: {name: 60 minutes included, minutes: 60, covers: [toll], ref: §6 Packages}
      business-in-touch:
        <<: *in-touch
        name: Business Choice In Touch
        monthly: 59.95
        toll:
          <<: *package-toll
          allowances:
            allowance.minutes: {name: 100 minutes included, minutes: 100, covers: [toll], ref: §6 Packages}

      unlimited:
        name: Unlimited
        monthly: 59.95
        ref: §22 B
        local: flat
        toll:
          ref: §17 G
          increments: 60/60
          rates:
            # §22 A.2 covers only the fifty states. Reading: the territories cost the basic toll rate.
            - {to: interstate, states: [PR, VI, GU, AS, MP], per_minute: 0.14}
            - {to: domestic, flat: true}

      toll-free:
        name: Toll-Free Service
        monthly: 3.95
        ref: §17 G
        toll_free: {per_minute: 0.14, increments: 60/60, ref: §17 G}

    # No international rate is filed.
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
      three-way: {name: Three-Way Calling, monthly: 2.50, ref: §6 Custom Calling}
      call-return: {name: Call Return, monthly: 2.50, ref: §6 Custom Calling}
      repeat-dial: {name: Repeat Dialing, monthly: 2.50, ref: §6 Custom Calling}
      conference: {name: Conference Calling, monthly: 3.95, ref: §6 Custom Calling}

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
