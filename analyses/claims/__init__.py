"""The ledger: what four papers state, as programs that check it."""
