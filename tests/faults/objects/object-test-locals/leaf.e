note model: k
class LEAF feature k: INTEGER
end
