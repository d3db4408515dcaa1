module b {} // ERROR module-not-on-source-path
