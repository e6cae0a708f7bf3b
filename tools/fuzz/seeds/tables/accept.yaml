accepted:
- {filing: H, check: max_eirp, by: A, reason: R, until: 2099-01-31}
- {filing: KAA1, check: input, subject: filing, by: A, reason: R, fingerprint: 01}
