note model: k
class CEL feature k: INTEGER
end
