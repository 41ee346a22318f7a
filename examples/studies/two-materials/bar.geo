// A 2 by 1 bar of two materials. `gmsh - bar.geo` writes bar-1.msh to bar-3.msh; each splits the cells of the last.
size = 0.35;
Point(1) = {0, 0, 0, size}; Point(2) = {1, 0, 0, size}; Point(3) = {2, 0, 0, size};
Point(4) = {2, 1, 0, size}; Point(5) = {1, 1, 0, size}; Point(6) = {0, 1, 0, size};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5};
Line(5) = {5, 6}; Line(6) = {6, 1}; Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1};
Curve Loop(2) = {2, 3, 4, -7}; Plane Surface(2) = {2};

Physical Surface("soft") = {1};
Physical Surface("stiff") = {2};
Physical Curve("held end") = {6};
Physical Curve("loaded") = {1, 2, 3, 4, 5};

Mesh 2;
Save "bar-1.msh";
RefineMesh;
Save "bar-2.msh";
RefineMesh;
Save "bar-3.msh";
