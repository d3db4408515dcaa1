record ComponentName(int hashCode) {} // ERROR component-name
