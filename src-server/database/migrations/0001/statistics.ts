export const statistics = ``
