# Citizens Communications Corporation: local exchange services in Virginia.
# "Reading" marks a choice made where the tariff is silent or its scan is garbled.
schema: 1
id: citizens
name: Citizens Communications

versions:
  - effective: 2005-05-19

    billing:
      proration: thirty-days
      minimum_one_month: true

    local_area:
      ref: §4.1.3 B
      exchanges:
        # Reading: Ballard is local for every line, whether or not it pays for extended-area calling.
        VA/Meadows of Dan: [VA/Meadows of Dan, VA/Ararat, VA/Ballard, VA/Stuart, VA/Woolwine]

    # There is no toll rate.
    plans:
      res-flat: {name: Residence One Party, monthly: 9.77, ref: §4.1.4 B, local: flat}
      bus-flat: {name: Business One Party, monthly: 20.09, ref: §4.1.4 A, local: flat}

    features:
      three-way: {name: Three-way Calling, monthly: 1.80, ref: §4.9.3}
      call-return: {name: Call Return, monthly: 2.00, ref: §4.9.3}
      repeat-dial: {name: Repeat Dialing, monthly: 1.00, ref: §4.9.3}
      directory-exempt: {name: Unable to use a directory, ref: §4.3}

    # §4.3 prices only numbers in the local area.
    area_code_directory: toll

    charges:
      directory.local: {price: 0.29, ref: §4.3, free_with_feature: directory-exempt}
      directory.operator: {price: 0.58, ref: §4.3, free_with_feature: directory-exempt}
      directory.connect: {price: 0.30, ref: §4.3}
      operator.card: {price: 0.60, ref: §4.4}
      operator.station: {price: 0.75, ref: §4.4}
      operator.collect: {price: 0.75, ref: §4.4}
      operator.third-party: {price: 0.75, ref: §4.4}
      operator.person: {price: 1.50, ref: §4.4}
      operator.verify: {price: 0.75, ref: §4.5.1}
      operator.interrupt: {price: 1.55, ref: §4.5.1}
      feature.three-way: {price: 0.50, ref: §4.9.3}
      feature.call-return: {price: 0.50, ref: §4.9.3}
      feature.repeat-dial: {price: 0.50, ref: §4.9.3}
      feature.trace: {price: 1.00, ref: §4.9.3}

    allowances:
      # Reading: an account is one premises.
      allowance.directory:
        {name: 3 directory calls for each line included, calls: 3, pooled: true, covers: [directory.local], ref: §4.3}
