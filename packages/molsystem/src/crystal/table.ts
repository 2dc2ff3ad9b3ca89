/*! Space-group symbols from moyo (https://github.com/spglib/moyo), licensed under MIT or Apache-2.0. */
// Written by space-group-table.mjs.

/** A line for each group from 1 to 230, with its settings as `full symbol|choice|Hall symbol`. */
export const TABLE: string = `P 1||P 1
P -1||-P 1
P 1 2 1|b|P 2y;P 1 1 2|c|P 2;P 2 1 1|a|P 2x
P 1 2_1 1|b|P 2yb;P 1 1 2_1|c|P 2c;P 2_1 1 1|a|P 2xa
C 1 2 1|b1|C 2y;A 1 2 1|b2|A 2y;I 1 2 1|b3|I 2y;A 1 1 2|c1|A 2;B 1 1 2|c2|B 2;I 1 1 2|c3|I 2;B 2 1 1|a1|B 2x;C 2 1 1|a2|C 2x;I 2 1 1|a3|I 2x
P 1 m 1|b|P -2y;P 1 1 m|c|P -2;P m 1 1|a|P -2x
P 1 c 1|b1|P -2yc;P 1 n 1|b2|P -2yac;P 1 a 1|b3|P -2ya;P 1 1 a|c1|P -2a;P 1 1 n|c2|P -2ab;P 1 1 b|c3|P -2b;P b 1 1|a1|P -2xb;P n 1 1|a2|P -2xbc;P c 1 1|a3|P -2xc
C 1 m 1|b1|C -2y;A 1 m 1|b2|A -2y;I 1 m 1|b3|I -2y;A 1 1 m|c1|A -2;B 1 1 m|c2|B -2;I 1 1 m|c3|I -2;B m 1 1|a1|B -2x;C m 1 1|a2|C -2x;I m 1 1|a3|I -2x
C 1 c 1|b1|C -2yc;A 1 n 1|b2|A -2yab;I 1 a 1|b3|I -2ya;A 1 a 1|-b1|A -2ya;C 1 n 1|-b2|C -2yac;I 1 c 1|-b3|I -2yc;A 1 1 a|c1|A -2a;B 1 1 n|c2|B -2ab;I 1 1 b|c3|I -2b;B 1 1 b|-c1|B -2b;A 1 1 n|-c2|A -2ab;I 1 1 a|-c3|I -2a;B b 1 1|a1|B -2xb;C n 1 1|a2|C -2xac;I c 1 1|a3|I -2xc;C c 1 1|-a1|C -2xc;B n 1 1|-a2|B -2xab;I b 1 1|-a3|I -2xb
P 1 2/m 1|b|-P 2y;P 1 1 2/m|c|-P 2;P 2/m 1 1|a|-P 2x
P 1 2_1/m 1|b|-P 2yb;P 1 1 2_1/m|c|-P 2c;P 2_1/m 1 1|a|-P 2xa
C 1 2/m 1|b1|-C 2y;A 1 2/m 1|b2|-A 2y;I 1 2/m 1|b3|-I 2y;A 1 1 2/m|c1|-A 2;B 1 1 2/m|c2|-B 2;I 1 1 2/m|c3|-I 2;B 2/m 1 1|a1|-B 2x;C 2/m 1 1|a2|-C 2x;I 2/m 1 1|a3|-I 2x
P 1 2/c 1|b1|-P 2yc;P 1 2/n 1|b2|-P 2yac;P 1 2/a 1|b3|-P 2ya;P 1 1 2/a|c1|-P 2a;P 1 1 2/n|c2|-P 2ab;P 1 1 2/b|c3|-P 2b;P 2/b 1 1|a1|-P 2xb;P 2/n 1 1|a2|-P 2xbc;P 2/c 1 1|a3|-P 2xc
P 1 2_1/c 1|b1|-P 2ybc;P 1 2_1/n 1|b2|-P 2yn;P 1 2_1/a 1|b3|-P 2yab;P 1 1 2_1/a|c1|-P 2ac;P 1 1 2_1/n|c2|-P 2n;P 1 1 2_1/b|c3|-P 2bc;P 2_1/b 1 1|a1|-P 2xab;P 2_1/n 1 1|a2|-P 2xn;P 2_1/c 1 1|a3|-P 2xac
C 1 2/c 1|b1|-C 2yc;A 1 2/n 1|b2|-A 2yab;I 1 2/a 1|b3|-I 2ya;A 1 2/a 1|-b1|-A 2ya;C 1 2/n 1|-b2|-C 2yac;I 1 2/c 1|-b3|-I 2yc;A 1 1 2/a|c1|-A 2a;B 1 1 2/n|c2|-B 2ab;I 1 1 2/b|c3|-I 2b;B 1 1 2/b|-c1|-B 2b;A 1 1 2/n|-c2|-A 2ab;I 1 1 2/a|-c3|-I 2a;B 2/b 1 1|a1|-B 2xb;C 2/n 1 1|a2|-C 2xac;I 2/c 1 1|a3|-I 2xc;C 2/c 1 1|-a1|-C 2xc;B 2/n 1 1|-a2|-B 2xab;I 2/b 1 1|-a3|-I 2xb
P 2 2 2||P 2 2
P 2 2 2_1||P 2c 2;P 2_1 2 2|cab|P 2a 2a;P 2 2_1 2|bca|P 2 2b
P 2_1 2_1 2||P 2 2ab;P 2 2_1 2_1|cab|P 2bc 2;P 2_1 2 2_1|bca|P 2ac 2ac
P 2_1 2_1 2_1||P 2ac 2ab
C 2 2 2_1||C 2c 2;A 2_1 2 2|cab|A 2a 2a;B 2 2_1 2|bca|B 2 2b
C 2 2 2||C 2 2;A 2 2 2|cab|A 2 2;B 2 2 2|bca|B 2 2
F 2 2 2||F 2 2
I 2 2 2||I 2 2
I 2_1 2_1 2_1||I 2b 2c
P m m 2||P 2 -2;P 2 m m|cab|P -2 2;P m 2 m|bca|P -2 -2
P m c 2_1||P 2c -2;P c m 2_1|ba-c|P 2c -2c;P 2_1 m a|cab|P -2a 2a;P 2_1 a m|-cba|P -2 2a;P b 2_1 m|bca|P -2 -2b;P m 2_1 b|a-cb|P -2b -2
P c c 2||P 2 -2c;P 2 a a|cab|P -2a 2;P b 2 b|bca|P -2b -2b
P m a 2||P 2 -2a;P b m 2|ba-c|P 2 -2b;P 2 m b|cab|P -2b 2;P 2 c m|-cba|P -2c 2;P c 2 m|bca|P -2c -2c;P m 2 a|a-cb|P -2a -2a
P c a 2_1||P 2c -2ac;P b c 2_1|ba-c|P 2c -2b;P 2_1 a b|cab|P -2b 2a;P 2_1 c a|-cba|P -2ac 2a;P c 2_1 b|bca|P -2bc -2c;P b 2_1 a|a-cb|P -2a -2ab
P n c 2||P 2 -2bc;P c n 2|ba-c|P 2 -2ac;P 2 n a|cab|P -2ac 2;P 2 a n|-cba|P -2ab 2;P b 2 n|bca|P -2ab -2ab;P n 2 b|a-cb|P -2bc -2bc
P m n 2_1||P 2ac -2;P n m 2_1|ba-c|P 2bc -2bc;P 2_1 m n|cab|P -2ab 2ab;P 2_1 n m|-cba|P -2 2ac;P n 2_1 m|bca|P -2 -2bc;P m 2_1 n|a-cb|P -2ab -2
P b a 2||P 2 -2ab;P 2 c b|cab|P -2bc 2;P c 2 a|bca|P -2ac -2ac
P n a 2_1||P 2c -2n;P b n 2_1|ba-c|P 2c -2ab;P 2_1 n b|cab|P -2bc 2a;P 2_1 c n|-cba|P -2n 2a;P c 2_1 n|bca|P -2n -2ac;P n 2_1 a|a-cb|P -2ac -2n
P n n 2||P 2 -2n;P 2 n n|cab|P -2n 2;P n 2 n|bca|P -2n -2n
C m m 2||C 2 -2;A 2 m m|cab|A -2 2;B m 2 m|bca|B -2 -2
C m c 2_1||C 2c -2;C c m 2_1|ba-c|C 2c -2c;A 2_1 m a|cab|A -2a 2a;A 2_1 a m|-cba|A -2 2a;B b 2_1 m|bca|B -2 -2b;B m 2_1 b|a-cb|B -2b -2
C c c 2||C 2 -2c;A 2 a a|cab|A -2a 2;B b 2 b|bca|B -2b -2b
A m m 2||A 2 -2;B m m 2|ba-c|B 2 -2;B 2 m m|cab|B -2 2;C 2 m m|-cba|C -2 2;C m 2 m|bca|C -2 -2;A m 2 m|a-cb|A -2 -2
A e m 2||A 2 -2b;B m e 2|ba-c|B 2 -2a;B 2 e m|cab|B -2a 2;C 2 m e|-cba|C -2a 2;C m 2 e|bca|C -2a -2a;A e 2 m|a-cb|A -2b -2b
A m a 2||A 2 -2a;B b m 2|ba-c|B 2 -2b;B 2 m b|cab|B -2b 2;C 2 c m|-cba|C -2c 2;C c 2 m|bca|C -2c -2c;A m 2 a|a-cb|A -2a -2a
A e a 2||A 2 -2ab;B b e 2|ba-c|B 2 -2ab;B 2 e b|cab|B -2ab 2;C 2 c e|-cba|C -2ac 2;C c 2 e|bca|C -2ac -2ac;A e 2 a|a-cb|A -2ab -2ab
F m m 2||F 2 -2;F 2 m m|cab|F -2 2;F m 2 m|bca|F -2 -2
F d d 2||F 2 -2d;F 2 d d|cab|F -2d 2;F d 2 d|bca|F -2d -2d
I m m 2||I 2 -2;I 2 m m|cab|I -2 2;I m 2 m|bca|I -2 -2
I b a 2||I 2 -2c;I 2 c b|cab|I -2a 2;I c 2 a|bca|I -2b -2b
I m a 2||I 2 -2a;I b m 2|ba-c|I 2 -2b;I 2 m b|cab|I -2b 2;I 2 c m|-cba|I -2c 2;I c 2 m|bca|I -2c -2c;I m 2 a|a-cb|I -2a -2a
P 2/m 2/m 2/m||-P 2 2
P 2/n 2/n 2/n|1|P 2 2 -1n;P 2/n 2/n 2/n|2|-P 2ab 2bc
P 2/c 2/c 2/m||-P 2 2c;P 2/m 2/a 2/a|cab|-P 2a 2;P 2/b 2/m 2/b|bca|-P 2b 2b
P 2/b 2/a 2/n|1|P 2 2 -1ab;P 2/b 2/a 2/n|2|-P 2ab 2b;P 2/n 2/c 2/b|1cab|P 2 2 -1bc;P 2/n 2/c 2/b|2cab|-P 2b 2bc;P 2/c 2/n 2/a|1bca|P 2 2 -1ac;P 2/c 2/n 2/a|2bca|-P 2a 2c
P 2_1/m 2/m 2/a||-P 2a 2a;P 2/m 2_1/m 2/b|ba-c|-P 2b 2;P 2/b 2_1/m 2/m|cab|-P 2 2b;P 2/c 2/m 2_1/m|-cba|-P 2c 2c;P 2/m 2/c 2_1/m|bca|-P 2c 2;P 2_1/m 2/a 2/m|a-cb|-P 2 2a
P 2/n 2_1/n 2/a||-P 2a 2bc;P 2_1/n 2/n 2/b|ba-c|-P 2b 2n;P 2/b 2/n 2_1/n|cab|-P 2n 2b;P 2/c 2_1/n 2/n|-cba|-P 2ab 2c;P 2_1/n 2/c 2/n|bca|-P 2ab 2n;P 2/n 2/a 2_1/n|a-cb|-P 2n 2bc
P 2/m 2/n 2_1/a||-P 2ac 2;P 2/n 2/m 2_1/b|ba-c|-P 2bc 2bc;P 2_1/b 2/m 2/n|cab|-P 2ab 2ab;P 2_1/c 2/n 2/m|-cba|-P 2 2ac;P 2/n 2_1/c 2/m|bca|-P 2 2bc;P 2/m 2_1/a 2/n|a-cb|-P 2ab 2
P 2_1/c 2/c 2/a||-P 2a 2ac;P 2/c 2_1/c 2/b|ba-c|-P 2b 2c;P 2/b 2_1/a 2/a|cab|-P 2a 2b;P 2/c 2/a 2_1/a|-cba|-P 2ac 2c;P 2/b 2/c 2_1/b|bca|-P 2bc 2b;P 2_1/b 2/a 2/b|a-cb|-P 2b 2ab
P 2_1/b 2_1/a 2/m||-P 2 2ab;P 2/m 2_1/c 2_1/b|cab|-P 2bc 2;P 2_1/c 2/m 2_1/a|bca|-P 2ac 2ac
P 2_1/c 2_1/c 2/n||-P 2ab 2ac;P 2/n 2_1/a 2_1/a|cab|-P 2ac 2bc;P 2_1/b 2/n 2_1/b|bca|-P 2bc 2ab
P 2/b 2_1/c 2_1/m||-P 2c 2b;P 2_1/c 2/a 2_1/m|ba-c|-P 2c 2ac;P 2_1/m 2/c 2_1/a|cab|-P 2ac 2a;P 2_1/m 2_1/a 2/b|-cba|-P 2b 2a;P 2_1/b 2_1/m 2/a|bca|-P 2a 2ab;P 2/c 2_1/m 2_1/b|a-cb|-P 2bc 2c
P 2_1/n 2_1/n 2/m||-P 2 2n;P 2/m 2_1/n 2_1/n|cab|-P 2n 2;P 2_1/n 2/m 2_1/n|bca|-P 2n 2n
P 2_1/m 2_1/m 2/n|1|P 2 2ab -1ab;P 2_1/m 2_1/m 2/n|2|-P 2ab 2a;P 2/n 2_1/m 2_1/m|1cab|P 2bc 2 -1bc;P 2/n 2_1/m 2_1/m|2cab|-P 2c 2bc;P 2_1/m 2/n 2_1/m|1bca|P 2ac 2ac -1ac;P 2_1/m 2/n 2_1/m|2bca|-P 2c 2a
P 2_1/b 2/c 2_1/n||-P 2n 2ab;P 2/c 2_1/a 2_1/n|ba-c|-P 2n 2c;P 2_1/n 2_1/c 2/a|cab|-P 2a 2n;P 2_1/n 2/a 2_1/b|-cba|-P 2bc 2n;P 2/b 2_1/n 2_1/a|bca|-P 2ac 2b;P 2_1/c 2_1/n 2/b|a-cb|-P 2b 2ac
P 2_1/b 2_1/c 2_1/a||-P 2ac 2ab;P 2_1/c 2_1/a 2_1/b|ba-c|-P 2bc 2ac
P 2_1/n 2_1/m 2_1/a||-P 2ac 2n;P 2_1/m 2_1/n 2_1/b|ba-c|-P 2bc 2a;P 2_1/b 2_1/n 2_1/m|cab|-P 2c 2ab;P 2_1/c 2_1/m 2_1/n|-cba|-P 2n 2ac;P 2_1/m 2_1/c 2_1/n|bca|-P 2n 2a;P 2_1/n 2_1/a 2_1/m|a-cb|-P 2c 2n
C 2/m 2/c 2_1/m||-C 2c 2;C 2/c 2/m 2_1/m|ba-c|-C 2c 2c;A 2_1/m 2/m 2/a|cab|-A 2a 2a;A 2_1/m 2/a 2/m|-cba|-A 2 2a;B 2/b 2_1/m 2/m|bca|-B 2 2b;B 2/m 2_1/m 2/b|a-cb|-B 2b 2
C 2/m 2/c 2_1/e||-C 2ac 2;C 2/c 2/m 2_1/e|ba-c|-C 2ac 2ac;A 2_1/e 2/m 2/a|cab|-A 2ab 2ab;A 2_1/e 2/a 2/m|-cba|-A 2 2ab;B 2/b 2_1/e 2/m|bca|-B 2 2ab;B 2/m 2_1/e 2/b|a-cb|-B 2ab 2
C 2/m 2/m 2/m||-C 2 2;A 2/m 2/m 2/m|cab|-A 2 2;B 2/m 2/m 2/m|bca|-B 2 2
C 2/c 2/c 2/m||-C 2 2c;A 2/m 2/a 2/a|cab|-A 2a 2;B 2/b 2/m 2/b|bca|-B 2b 2b
C 2/m 2/m 2/e||-C 2a 2;C 2/m 2/m 2/e|ba-c|-C 2a 2a;A 2/e 2/m 2/m|cab|-A 2b 2b;A 2/e 2/m 2/m|-cba|-A 2 2b;B 2/m 2/e 2/m|bca|-B 2 2a;B 2/m 2/e 2/m|a-cb|-B 2a 2
C 2/c 2/c 2/e|1|C 2 2 -1ac;C 2/c 2/c 2/e|2|-C 2a 2ac;C 2/c 2/c 2/e|1ba-c|C 2 2 -1ac;C 2/c 2/c 2/e|2ba-c|-C 2a 2c;A 2/e 2/a 2/a|1cab|A 2 2 -1ab;A 2/e 2/a 2/a|2cab|-A 2a 2b;A 2/e 2/a 2/a|1-cba|A 2 2 -1ab;A 2/e 2/a 2/a|2-cba|-A 2ab 2b;B 2/b 2/e 2/b|1bca|B 2 2 -1ab;B 2/b 2/e 2/b|2bca|-B 2ab 2b;B 2/b 2/e 2/b|1a-cb|B 2 2 -1ab;B 2/b 2/e 2/b|2a-cb|-B 2b 2ab
F 2/m 2/m 2/m||-F 2 2
F 2/d 2/d 2/d|1|F 2 2 -1d;F 2/d 2/d 2/d|2|-F 2uv 2vw
I 2/m 2/m 2/m||-I 2 2
I 2/b 2/a 2/m||-I 2 2c;I 2/m 2/c 2/b|cab|-I 2a 2;I 2/c 2/m 2/a|bca|-I 2b 2b
I 2/b 2/c 2/a||-I 2b 2c;I 2/c 2/a 2/b|ba-c|-I 2a 2b
I 2/m 2/m 2/a||-I 2b 2;I 2/m 2/m 2/b|ba-c|-I 2a 2a;I 2/b 2/m 2/m|cab|-I 2c 2c;I 2/c 2/m 2/m|-cba|-I 2 2b;I 2/m 2/c 2/m|bca|-I 2 2a;I 2/m 2/a 2/m|a-cb|-I 2c 2
P 4||P 4
P 4_1||P 4w
P 4_2||P 4c
P 4_3||P 4cw
I 4||I 4
I 4_1||I 4bw
P -4||P -4
I -4||I -4
P 4/m||-P 4
P 4_2/m||-P 4c
P 4/n|1|P 4ab -1ab;P 4/n|2|-P 4a
P 4_2/n|1|P 4n -1n;P 4_2/n|2|-P 4bc
I 4/m||-I 4
I 4_1/a|1|I 4bw -1bw;I 4_1/a|2|-I 4ad
P 4 2 2||P 4 2
P 4 2_1 2||P 4ab 2ab
P 4_1 2 2||P 4w 2c
P 4_1 2_1 2||P 4abw 2nw
P 4_2 2 2||P 4c 2
P 4_2 2_1 2||P 4n 2n
P 4_3 2 2||P 4cw 2c
P 4_3 2_1 2||P 4nw 2abw
I 4 2 2||I 4 2
I 4_1 2 2||I 4bw 2bw
P 4 m m||P 4 -2
P 4 b m||P 4 -2ab
P 4_2 c m||P 4c -2c
P 4_2 n m||P 4n -2n
P 4 c c||P 4 -2c
P 4 n c||P 4 -2n
P 4_2 m c||P 4c -2
P 4_2 b c||P 4c -2ab
I 4 m m||I 4 -2
I 4 c m||I 4 -2c
I 4_1 m d||I 4bw -2
I 4_1 c d||I 4bw -2c
P -4 2 m||P -4 2
P -4 2 c||P -4 2c
P -4 2_1 m||P -4 2ab
P -4 2_1 c||P -4 2n
P -4 m 2||P -4 -2
P -4 c 2||P -4 -2c
P -4 b 2||P -4 -2ab
P -4 n 2||P -4 -2n
I -4 m 2||I -4 -2
I -4 c 2||I -4 -2c
I -4 2 m||I -4 2
I -4 2 d||I -4 2bw
P 4/m 2/m 2/m||-P 4 2
P 4/m 2/c 2/c||-P 4 2c
P 4/n 2/b 2/m|1|P 4 2 -1ab;P 4/n 2/b 2/m|2|-P 4a 2b
P 4/n 2/n 2/c|1|P 4 2 -1n;P 4/n 2/n 2/c|2|-P 4a 2bc
P 4/m 2_1/b m||-P 4 2ab
P 4/m 2_1/n c||-P 4 2n
P 4/n 2_1/m m|1|P 4ab 2ab -1ab;P 4/n 2_1/m m|2|-P 4a 2a
P 4/n 2_1/c c|1|P 4ab 2n -1ab;P 4/n 2_1/c c|2|-P 4a 2ac
P 4_2/m 2/m 2/c||-P 4c 2
P 4_2/m 2/c 2/m||-P 4c 2c
P 4_2/n 2/b 2/c|1|P 4n 2c -1n;P 4_2/n 2/b 2/c|2|-P 4ac 2b
P 4_2/n 2/n 2/m|1|P 4n 2 -1n;P 4_2/n 2/n 2/m|2|-P 4ac 2bc
P 4_2/m 2_1/b 2/c||-P 4c 2ab
P 4_2/m 2_1/n 2/m||-P 4n 2n
P 4_2/n 2_1/m 2/c|1|P 4n 2n -1n;P 4_2/n 2_1/m 2/c|2|-P 4ac 2a
P 4_2/n 2_1/c 2/m|1|P 4n 2ab -1n;P 4_2/n 2_1/c 2/m|2|-P 4ac 2ac
I 4/m 2/m 2/m||-I 4 2
I 4/m 2/c 2/m||-I 4 2c
I 4_1/a 2/m 2/d|1|I 4bw 2bw -1bw;I 4_1/a 2/m 2/d|2|-I 4bd 2
I 4_1/a 2/c 2/d|1|I 4bw 2aw -1bw;I 4_1/a 2/c 2/d|2|-I 4bd 2c
P 3||P 3
P 3_1||P 31
P 3_2||P 32
R 3|H|R 3;R 3|R|P 3*
P -3||-P 3
R -3|H|-R 3;R -3|R|-P 3*
P 3 1 2||P 3 2
P 3 2 1||P 3 2=
P 3_1 1 2||P 31 2 (0 0 4)
P 3_1 2 1||P 31 2=
P 3_2 1 2||P 32 2 (0 0 2)
P 3_2 2 1||P 32 2=
R 3 2|H|R 3 2=;R 3 2|R|P 3* 2
P 3 m 1||P 3 -2=
P 3 1 m||P 3 -2
P 3 c 1||P 3 -2=c
P 3 1 c||P 3 -2c
R 3 m|H|R 3 -2=;R 3 m|R|P 3* -2
R 3 c|H|R 3 -2=c;R 3 c|R|P 3* -2n
P -3 1 2/m||-P 3 2
P -3 1 2/c||-P 3 2c
P -3 2/m 1||-P 3 2=
P -3 2/c 1||-P 3 2=c
R -3 2/m|H|-R 3 2=;R -3 2/m|R|-P 3* 2
R -3 2/c|H|-R 3 2=c;R -3 2/c|R|-P 3* 2n
P 6||P 6
P 6_1||P 61
P 6_5||P 65
P 6_2||P 62
P 6_4||P 64
P 6_3||P 6c
P -6||P -6
P 6/m||-P 6
P 6_3/m||-P 6c
P 6 2 2||P 6 2
P 6_1 2 2||P 61 2 (0 0 5)
P 6_5 2 2||P 65 2 (0 0 1)
P 6_2 2 2||P 62 2 (0 0 4)
P 6_4 2 2||P 64 2 (0 0 2)
P 6_3 2 2||P 6c 2c
P 6 m m||P 6 -2
P 6 c c||P 6 -2c
P 6_3 c m||P 6c -2
P 6_3 m c||P 6c -2c
P -6 m 2||P -6 2
P -6 c 2||P -6c 2
P -6 2 m||P -6 -2
P -6 2 c||P -6c -2c
P 6/m 2/m 2/m||-P 6 2
P 6/m 2/c 2/c||-P 6 2c
P 6_3/m 2/c 2/m||-P 6c 2
P 6_3/m 2/m 2/c||-P 6c 2c
P 2 3||P 2 2 3
F 2 3||F 2 2 3
I 2 3||I 2 2 3
P 2_1 3||P 2ac 2ab 3
I 2_1 3||I 2b 2c 3
P 2/m -3||-P 2 2 3
P 2/n -3|1|P 2 2 3 -1n;P 2/n -3|2|-P 2ab 2bc 3
F 2/m -3||-F 2 2 3
F 2/d -3|1|F 2 2 3 -1d;F 2/d -3|2|-F 2uv 2vw 3
I 2/m -3||-I 2 2 3
P 2_1/a -3||-P 2ac 2ab 3
I 2_1/a -3||-I 2b 2c 3
P 4 3 2||P 4 2 3
P 4_2 3 2||P 4n 2 3
F 4 3 2||F 4 2 3
F 4_1 3 2||F 4d 2 3
I 4 3 2||I 4 2 3
P 4_3 3 2||P 4acd 2ab 3
P 4_1 3 2||P 4bd 2ab 3
I 4_1 3 2||I 4bd 2c 3
P -4 3 m||P -4 2 3
F -4 3 m||F -4 2 3
I -4 3 m||I -4 2 3
P -4 3 n||P -4n 2 3
F -4 3 c||F -4a 2 3
I -4 3 d||I -4bd 2c 3
P 4/m -3 2/m||-P 4 2 3
P 4/n -3 2/n|1|P 4 2 3 -1n;P 4/n -3 2/n|2|-P 4a 2bc 3
P 4_2/m -3 2/n||-P 4n 2 3
P 4_2/n -3 2/m|1|P 4n 2 3 -1n;P 4_2/n -3 2/m|2|-P 4bc 2bc 3
F 4/m -3 2/m||-F 4 2 3
F 4/m -3 2/c||-F 4a 2 3
F 4_1/d -3 2/m|1|F 4d 2 3 -1d;F 4_1/d -3 2/m|2|-F 4vw 2vw 3
F 4_1/d -3 2/c|1|F 4d 2 3 -1ad;F 4_1/d -3 2/c|2|-F 4ud 2vw 3
I 4/m -3 2/m||-I 4 2 3
I 4_1/a -3 2/d||-I 4bd 2c 3`;
