@Deprecated
package somewhere;
