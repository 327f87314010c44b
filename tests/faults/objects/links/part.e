note model: k
class PART feature k: INTEGER
invariant k >= 0
end
