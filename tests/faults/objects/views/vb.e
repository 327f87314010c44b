note model: k, j
class VB inherit VA feature j: INTEGER
invariant k > 0
end
