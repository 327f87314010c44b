note model: k
class TB inherit TA invariant k > 0
end
