// Turns each assertion into the step of an induction: assumed in the first cycle, and checked in the second.
(* techmap_celltype = "$assert" *)
module step (input A, input EN);
  wire first, second, assumed, checked;
  \$initstate start (.Y(first));
  \$_NOT_ later (.A(first), .Y(second));
  \$_AND_ in_first (.A(EN), .B(first), .Y(assumed));
  \$_AND_ in_second (.A(EN), .B(second), .Y(checked));
  \$assume hypothesis (.A(A), .EN(assumed));
  \$assert _TECHMAP_REPLACE_ (.A(A), .EN(checked));
endmodule
