function {:inline} Integer.min(a: int, b: int): int { if a <= b then a else b }

function {:inline} Integer.max(a: int, b: int): int { if a >= b then a else b }

// Eiffel rounds a quotient toward zero, and Boogie's `div` keeps the remainder positive.
function {:inline} Integer.quotient(a: int, b: int): int { if a >= 0 then a div b else -((-a) div b) }

function {:inline} Integer.remainder(a: int, b: int): int { a - b * Integer.quotient(a, b) }
