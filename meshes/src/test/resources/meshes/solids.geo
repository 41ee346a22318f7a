Point(1)={0,0,0,2};Extrude{1,0,0}{Point{1};Layers{1};}
a[]=Extrude{0,1,0}{Line{1};Layers{1};Recombine;}; b[]=Extrude{0,1,0}{Line{a[0]};Layers{1};};
h[]=Extrude{0,0,1}{Surface{a[1]};Layers{1};Recombine;}; w[]=Extrude{0,0,1}{Surface{b[1]};Layers{1};Recombine;};
t[]=Extrude{0,0,1}{Surface{h[0]};};
Physical Volume("hex")={h[1]};Physical Volume("rest")={w[1],t[1]};Physical Surface("base")={a[1],b[1]};
