packages:
  - packages/*
  - apps/*
confirmModulesPurge: false
overrides:
  cvxjs>clarabel-wasm: '-'
  cvxjs>clarabel-wasm-nodejs: '-'
