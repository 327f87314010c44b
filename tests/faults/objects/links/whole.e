note model: part
class WHOLE feature
part: attached PART
lower do ensure part = old part; part.k = old part.k - 1 end
other (p: attached PART) do ensure p.k = 20 end
other2 (p: attached PART) require p /= part do ensure p.k = 20 end
invariant part.k < 10
end
