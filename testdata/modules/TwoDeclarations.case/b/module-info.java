module b {} // ERROR too-many-modules
