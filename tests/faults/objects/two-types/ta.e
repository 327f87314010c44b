note model: k
class TA feature k: INTEGER
end
