note model: k
class VN inherit {NONE} VA feature
is_a: BOOLEAN do ensure Result = attached {VA} Current; not Result end
end
