@Deprecated // ERROR package-annotated-twice
package somewhere;
