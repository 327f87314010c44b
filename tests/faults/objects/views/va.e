note model: k
class VA feature k: INTEGER
end
