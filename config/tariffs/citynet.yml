# Citynet West Virginia, LLC: local exchange and interexchange services, P.S.C. W. Va. Tariff No. 1.
# "Reading" marks a choice made where the tariff is silent or its scan is garbled.
schema: 1
id: citynet
name: Citynet West Virginia

versions:
  - effective: 2021-06-04

    billing:
      ref: §2.6.2
      proration: thirty-days
      minimum_one_month: true

    # No filed rate depends on these periods; exports show them.
    calendars:
      local: &periods
        ref: §1
        periods:
          day: [mon-fri 08:00-17:00]
          evening: [sun-fri 17:00-23:00]
          night: [mon-fri 00:00-08:00, sun-fri 23:00-24:00, sat, sun 00:00-17:00]
        holidays:
          dates: [january 1, july 4, first monday in september, fourth thursday in november, december 25]
          periods:                # Evening all day, except where night would apply.
            evening: [mon-fri 08:00-23:00, sun 17:00-23:00]
            night: [mon-fri 00:00-08:00, sun-fri 23:00-24:00, sat, sun 00:00-17:00]
      toll: *periods

    # The local areas are the incumbent's, which local-areas.csv lists.
    local_area:
      other_exchanges: {own_exchange: local, local_areas_table: true}

    local_rates:
      message: {per_call: 0.06, ref: §5.2.1}
      pri-message: {per_call: 0.06, ref: §5.2.5}

    plans:
      bus-message:
        name: Message Rate Business Line
        monthly: 20.25
        ref: §5.2.1
        local: message
        allowances:
          allowance.messages: {name: 73 messages included, calls: 73, covers: [local.message], ref: §5.2.1}
      bus-flat: {name: Flat Rate Business Line, monthly: 60.00, ref: §5.2.1, local: flat}
      # Reading: the system termination at $216 and the interface at $800.
      pri-measured: {name: ISDN PRI measured, monthly: 1016.00, ref: §5.2.5, local: pri-message}
      toll-free:
        name: Toll Free
        monthly: 0
        ref: §5.2.11
        toll_free: {per_minute: 0.059, increments: 1/1, ref: §5.2.11}

    # Reading: §10.3's timing also covers interLATA and toll-free calls, and a part second is a second.
    toll_plans:
      switched:
        name: Switched LD
        ref: §5.2.10
        increments: 1/1
        rates:
          - {to: intralata, per_minute: 0.085, ref: §10.4}
          - {to: intrastate, per_minute: 0.08}
          - {to: interstate, per_minute: 0.049}

    features:
      three-way: {name: Three-Way Calling, monthly: 3.00, ref: §9.2.1}
      call-return: {name: Call Return, monthly: 3.00, ref: §9.2.1}
      repeat-dial: {name: Repeat Dialing, monthly: 3.00, ref: §9.2.1}
      directory-exempt: {name: Unable to use a directory, ref: §4.6.2}

    # Cards have no rate.
    # Reading: though §4.7 names local calls and the caller's service, operator surcharges also apply to toll, and
    # usage follows the payer's plan.
    charges:
      directory.local: &directory {price: 1.00, ref: §4.6.3, free_from_payphone: true}
      directory.instate: *directory
      directory.national: *directory
      directory.operator: *directory
      operator.station: {price: 1.25, ref: §9.2}
      operator.collect: {price: 1.50, ref: §9.2}
      operator.third-party: {price: 1.50, ref: §9.2}
      operator.person: {price: 3.00, ref: §9.2}
      operator.verify: {price: 1.25, ref: §9.2}
      operator.interrupt: {price: 3.25, ref: §4.4.2}    # $2.00, and the verification too.
      feature.three-way: {price: 0.75, ref: §9.2.1}
      feature.call-return: {price: 0.65, ref: §9.2.1}
      feature.repeat-dial: {price: 0.65, ref: §9.2.1}
      feature.trace: {price: 2.70, ref: §9.2.1}

    allowances:
      allowance.directory:
        {name: 50 directory calls exempt, calls: 50, covers: [directory.*], with_feature: directory-exempt, ref: §4.6.2}
      cap.three-way: {name: Three-way calling monthly cap, cap: 7.50, covers: [feature.three-way], ref: §9.2.1}
      cap.call-return: {name: Call return monthly cap, cap: 7.50, covers: [feature.call-return], ref: §9.2.1}
      cap.repeat-dial: {name: Repeat dialing monthly cap, cap: 6.50, covers: [feature.repeat-dial], ref: §9.2.1}
      # Reading: toll-free calls are not in this total.
      rounding.toll: {name: Toll total rounded, round_total: true, pooled: true, covers: [toll], ref: §10.3}
