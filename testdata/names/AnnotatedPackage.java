@Deprecated // ERROR package-annotations-misplaced
package somewhere;
