package top;

class Top {
    base.api.Api implied;
    base.friends.Friend qualified; // ERROR
    base.inner.Inner concealed; // ERROR
    java.sql.Date notTransitive; // ERROR
}
